"""Compares words without regard to accents or case."""

import re
import unicodedata

# Keeps 6.102B and 807,10 whole.
WORD = re.compile(r"\w+(?:[.,]\d\w*)*")
_SPELLINGS = str.maketrans({"œ": "oe", "æ": "ae", ",": "."})


def fold(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_SPELLINGS)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def folded_words(text: str) -> list[str]:
    return [fold(word) for word in WORD.findall(unicodedata.normalize("NFC", text))]
