import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.decoding import NotTextError, decode_text

TEXT = "État réservé : « 807,10 $ »\nL’œuvre — 5 €\n"
UNICODE = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", UNICODE)
def test_unicode_is_read_with_or_without_its_mark(encoding, mark):
    assert decode_text((mark + TEXT).encode(encoding)) == TEXT


@pytest.mark.parametrize("line_end", ["\r\n", "\r", "\r\r\n"])
def test_windows_1252_and_any_line_end_are_read(line_end):
    assert decode_text(TEXT.replace("\n", line_end).encode("cp1252")) == TEXT


@pytest.mark.parametrize("line_end", ["\n", "\r"])
def test_mac_roman_is_read(line_end):
    assert decode_text(TEXT.replace("\n", line_end).encode("mac_roman")) == TEXT


def test_accents_are_composed():
    assert decode_text(unicodedata.normalize("NFD", TEXT).encode()) == TEXT


def test_an_empty_file_is_empty_text():
    assert decode_text(b"") == ""


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7 ...", "PDF"),
        (b"PK\x03\x04\x14\x00\x06\x00 a zipped document", "binary"),
        (bytes(64), "binary"),
        (TEXT.encode("utf-16")[:-1], "not valid utf-16"),
        (TEXT.encode() + b"\xe9", "line 3 is not valid utf-8"),
    ],
)
def test_what_is_not_text_is_refused_with_the_cause(data, cause):
    with pytest.raises(NotTextError, match=cause):
        decode_text(data)


@given(st.binary(max_size=200))
def test_any_bytes_give_clean_text_or_a_refusal(data):
    try:
        text = decode_text(data)
    except NotTextError:
        return
    assert not set(text) & {"\r", "\0"}
