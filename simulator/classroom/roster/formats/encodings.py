"""The encodings that a list which is not Unicode may be in, for the instructor to choose from."""

import re
from typing import NamedTuple

from django.utils.translation import gettext_lazy

from rulebook.code_pages import WESTERN, Decoding, readings
from rulebook.decoding import is_unicode

_LANGUAGES = {
    **dict.fromkeys(WESTERN, gettext_lazy("Western European")),
    "cp1250": gettext_lazy("Central European"),
    "cp1254": gettext_lazy("Turkish"),
    **dict.fromkeys(("cp1251", "koi8_r", "mac_cyrillic"), gettext_lazy("Cyrillic")),
    "cp1253": gettext_lazy("Greek"),
    "cp1256": gettext_lazy("Arabic"),
    "cp949": gettext_lazy("Korean"),
    "cp932": gettext_lazy("Japanese"),
    **dict.fromkeys(("gb18030", "big5"), gettext_lazy("Chinese")),
}
_USUAL_NAMES = {
    **{"mac_roman": "Mac Roman", "mac_cyrillic": "Mac", "cp850": "DOS", "koi8_r": "KOI8-R"},
    **{"cp949": "EUC-KR", "cp932": "Shift JIS", "gb18030": "GBK", "big5": "Big5"},
}
_CELL = re.compile(r'[^\t\r\n,;|"<>]+')
_SAMPLES = 3


class EncodingChoice(NamedTuple):
    encoding: str
    label: str
    sample: str


class Encodings(NamedTuple):
    choices: list[EncodingChoice]  # the likeliest first. None for Unicode
    is_in_doubt: bool = False


def encodings_of(data: bytes) -> Encodings:
    if is_unicode(data):
        return Encodings([])
    by_text: dict[str, Decoding] = {}  # two that read the list alike are one choice
    for reading in readings(data):
        by_text.setdefault(reading.text, reading)
    best, *others = by_text.values()  # Mac Roman reads any bytes
    is_tied = any(other.encoding in WESTERN and not other.oddness for other in others)
    choices = [
        EncodingChoice(r.encoding, _label(r.encoding), _sample(r.text)) for r in by_text.values()
    ]
    return Encodings(choices, is_tied or best.oddness > 0 or best.encoding not in WESTERN)


def _label(encoding: str) -> str:
    return f"{_LANGUAGES[encoding]} ({_USUAL_NAMES.get(encoding, f'Windows-{encoding[2:]}')})"


def _sample(text: str) -> str:
    telling = [cell.strip()[:30] for cell in _CELL.findall(text) if not cell.isascii()]
    return " · ".join(list(dict.fromkeys(telling))[-_SAMPLES:])
