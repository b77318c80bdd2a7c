"""Text files as people save them, turned into one kind of string. No Django."""

import codecs
import re
import unicodedata

from rulebook.code_pages import WESTERN, readings

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Which of four bytes are zero when Latin text is saved in a wide encoding with no mark.
_ZERO_PATTERNS = {
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
}
_SAMPLE_BYTES = 4096
_LINE_END = re.compile("\r+\n|[\r\x0b\x0c\x85\u2028\u2029]")
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0e-\x1f]")
_DOS_END_OF_FILE = "\x1a"


class NotTextError(ValueError):
    """The bytes are not text in any encoding that we read."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.line = line


def decode_text(data: bytes, encoding: str | None = None) -> str:
    """NFC text whose lines end in \\n.

    With no `encoding`, it is UTF-8, UTF-16, UTF-32, or the Western one of Windows, a Mac or DOS.
    """
    if data.startswith(b"%PDF"):
        raise NotTextError("this is a PDF: save its content as plain text first")
    if encoding is None and not is_unicode(data):
        encoding = readings(data, WESTERN)[0].encoding
    encoding = encoding or _wide_or_marked_encoding(data) or "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding).count("\n") + 1
        raise NotTextError(
            f"line {line} is not valid {encoding}: save the file as UTF-8 text", line
        ) from error
    text = text.lstrip("\ufeff").rstrip(_DOS_END_OF_FILE)
    if control := _CONTROL_CHARACTER.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise NotTextError(
            f"line {line} holds binary data (U+{ord(control[0]):04X}): save the file as plain text",
            line,
        )
    return unicodedata.normalize("NFC", _LINE_END.sub("\n", text))


def is_unicode(data: bytes) -> bool:
    """True also of damaged UTF-8, which a code page would garble in silence."""
    if _wide_or_marked_encoding(data):
        return True
    valid = data.decode("utf-8", "ignore")
    invalid = data.decode("utf-8", "replace").count("\ufffd") - valid.count("\ufffd")
    # By chance, some pairs of a Chinese code page are valid UTF-8. Few are Western letters.
    western, beyond_ascii = (
        len(re.findall(one, valid)) for one in ("[\xa0-ÿœ–-›€]", r"[^\0-\x7f]")
    )
    return western >= invalid or beyond_ascii >= 4 * invalid


def _wide_or_marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    lanes = [data[offset:_SAMPLE_BYTES:4] for offset in range(4)]
    first, second, third, fourth = (2 * lane.count(0) > len(lane) for lane in lanes)
    return _ZERO_PATTERNS.get((first, second, third, fourth))
