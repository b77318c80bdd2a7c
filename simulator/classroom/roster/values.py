"""What a column's values say that it holds."""

import re
from collections import Counter
from collections.abc import Callable

from simulator.classroom.roster.sheet import folded

_ID = re.compile(r"#?[^\W\d_]{0,8}[ -]?\d[\w.,+ -]*")
# Longer than a mark, and with no decimals.
_SURE_ID = re.compile(r"#?[A-Za-z]{0,4}[ -]?\d(?:[ -]?\d){3,}[A-Za-z]?(?:[.,]0)?")
_DATE_OR_PHONE = re.compile(r"\d{4}-\d\d-\d\d|\d\d-\d\d-\d{4}|(1[ -])?\d{3}[ -]\d{3}[ -]\d{4}")
_PLATFORMS_OWN_ID = re.compile(r"Participant ?\d+")  # Moodle's, for one assignment only
_DROPPED = re.compile(
    r"drop(ped)?(web|course)?|withdr[ae]wn?|withdrawal|unenroll?ed|notenroll?ed|deregistered"
    r"|abandon(ne|nee)?(s|avecechec|sansechec)?|aabandonne|desinscrite?|noninscrite?"
)
# These say so only under a heading such as "Status". Elsewhere, "W" is a grade or an initial.
_DROPPED_STATUS = re.compile(
    r"w|wd|ab|aba|abd|inactive?|inactif|suspend(ed|ue?)|cancell?ed|annulee?|retiree?|deleted"
    r"|(drop|withdr|abandon).*"
)
_YES, _NO = {"y", "yes", "oui", "o", "true", "vrai", "x", "1"}, {"n", "no", "non", "false", "faux"}


def most[T](values: list[T], holds: Callable[[T], object]) -> bool:
    return 2 * sum(bool(holds(value)) for value in values) > len(values)


def is_email(value: str) -> bool:
    return "@" in value


def is_id(value: str) -> bool:
    return bool(_ID.fullmatch(value)) and (" " not in value or sum(map(str.isdigit, value)) > 4)


def is_platforms_own_id(value: str) -> bool:
    return bool(_PLATFORMS_OWN_ID.fullmatch(value))


def are_ids(values: list[str]) -> bool:
    """With no help from a heading: long numbers, nearly all different."""
    repeats = Counter(values).most_common(1)[0][1] if values else 0
    are_distinct = 3 * len(set(values)) >= 2 * len(values) and repeats <= 3
    return are_distinct and most(
        values, lambda one: _SURE_ID.fullmatch(one) and not _DATE_OR_PHONE.fullmatch(one)
    )


def says_dropped(value: str, heading: str) -> bool:
    word, about = folded(value), folded(heading)
    if re.match("drop|withdr|abandon|date(d|of)(abandon|withdr)", about):
        return word in _YES or (len(word) > 5 and any(map(str.isdigit, word)))  # or its date
    if re.fullmatch("availability|disponibilite|enroll?ed|inscrite?|active?|actif", about):
        return word in _NO or bool(_DROPPED.fullmatch(word))
    is_status = re.search("stat(us|ut|e$)|^etat|enroll?ment|inscription", about)
    return bool(_DROPPED.fullmatch(word) or (is_status and _DROPPED_STATUS.fullmatch(word)))
