"""Telling apart the encodings that came before Unicode, by how odd each one's reading looks.

General detectors need paragraphs. A class list has a few names, so this goes by their spelling.
"""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

WESTERN = ("cp1252", "mac_roman", "cp850")
# In a tie, the earlier one. Korean's bytes are a subset of Chinese's, so it is tried first.
CODE_PAGES = (
    *WESTERN,
    *("cp1250", "cp1254", "cp1251", "koi8_r", "mac_cyrillic", "cp1253"),
    *("cp949", "gb18030", "cp932", "big5", "cp1256"),
)

_WESTERN_LETTERS = "àáâãäåçèéêëíîïñóôõöøùúûüßœæÀÁÂÄÅÇÈÉÊËÍÎÏÑÓÔÖØÚÛÜŒ"
_LETTERS = dict.fromkeys(WESTERN, _WESTERN_LETTERS) | {
    "cp1250": "áäéíóöúüýąćčďěęłńňőřśšťůűźżžăâîşţÁÉÓÖÚÜĆČŁŘŚŠŹŻŽŞŢ",
    "cp1254": "çğıöşüâÇĞİÖŞÜ",
}
# The first word of a letter's name in Unicode, and the part of the code page in everyday use.
_SCRIPTS = {
    **{page: (("CYRILLIC",), page) for page in ("cp1251", "koi8_r", "mac_cyrillic")},
    "cp1253": (("GREEK",), "cp1253"),
    "cp1256": (("ARABIC",), "cp1256"),
    "cp949": (("HANGUL",), "iso2022_kr"),
    "gb18030": (("CJK",), "gb2312"),
    "cp932": (("CJK", "HIRAGANA", "KATAKANA", "IDEOGRAPHIC"), "shift_jis"),
    "big5": (("CJK",), "big5"),
}
_OPENING, _CLOSING, _ANYWHERE = "«“‘", "»”…°º€–—·•", "’\xa0"
_NOT_ASCII = re.compile(r"[^\0-\x7f]")
_SAMPLED = 2000  # characters


class Decoding(NamedTuple):
    encoding: str
    text: str
    oddness: float  # the share of its non-ASCII characters that are out of place


def readings(data: bytes, encodings: Iterable[str] = CODE_PAGES) -> list[Decoding]:
    """One for each encoding that can read the bytes at all, the likeliest first."""
    found = []
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        found.append(Decoding(encoding, text, _oddness(text, encoding)))
    is_from_a_mac = b"\r" in data and b"\n" not in data
    return sorted(found, key=lambda r: (r.oddness, is_from_a_mac and r.encoding != "mac_roman"))


def _oddness(text: str, encoding: str) -> float:
    padded, verdicts = f"  {text} ", []
    for match in _NOT_ASCII.finditer(padded):
        verdicts.append(_is_odd(padded[match.start() - 2 : match.end() + 1], encoding))
        if len(verdicts) == _SAMPLED:
            break
    return sum(verdicts) / max(len(verdicts), 1)


def _is_odd(around: str, encoding: str) -> bool:
    earlier, before, character, after = list(around)
    if character in _OPENING + _CLOSING + _ANYWHERE:
        opens_inside = character in _OPENING and before.isalpha()
        return opens_inside or (character in _CLOSING and after.isalpha())
    if character.isupper() and (before.islower() or (before.isalpha() and after.islower())):
        return True
    if character.islower() and after.isupper():
        return True
    if encoding in _LETTERS:
        is_third_in_a_row = not any(map(str.isascii, earlier + before))
        return character not in _LETTERS[encoding] or (is_third_in_a_row and before.isalpha())
    scripts, everyday = _SCRIPTS[encoding]
    touches_latin = any(one.isascii() and one.isalpha() for one in (before, after))
    is_of_the_script = unicodedata.name(character, "").startswith(scripts)
    return touches_latin or not is_of_the_script or not character.encode(everyday, "ignore")
