"""What learning platforms, registrars and instructors call their columns, in both languages."""

import re
from collections.abc import Sequence
from enum import StrEnum
from itertools import pairwise

from simulator.classroom.roster.sheet import Rows, folded

_ROWS_SEARCHED = 40
_DATA = re.compile(r"@|^\d+$|^[^\W\d]\.?$")  # an email, a number or an initial


class Content(StrEnum):
    FULL_NAME = "full"
    LAST_COMMA_FIRST = "last_first"
    FIRST_NAME = "first"
    LAST_NAME = "last"
    STUDENT_ID = "id"
    EMAIL = "email"
    ROLE = "role"
    USERNAME = "username"
    LAST_THEN_FIRST = "last_then_first"  # with no comma between them
    SUFFIX = "suffix"
    STATUS = "status"


NAMES = (
    *(Content.FULL_NAME, Content.LAST_COMMA_FIRST, Content.LAST_THEN_FIRST),
    *(Content.FIRST_NAME, Content.LAST_NAME),
)

# Best first: Canvas has both "SIS User ID", the registrar's number, and its own "ID".
_SPELLINGS = {
    Content.FULL_NAME: """full name|nom complet|student name|student's name|nom de l'étudiant
        |nom de l'élève|nom étudiant|nom du participant|participant name|name|nom|names|noms
        |first and last name|first name / last name|first name / surname|prénom et nom|prénom nom
        |last, first|last name, first name|nom, prénom|nom et prénom|sortable name|display name
        |student|étudiant|étudiante|étudiant(e)|élève|participant|learner|apprenant|students
        |étudiants|élèves|participants""",
    Content.FIRST_NAME: """first name|prénom|given name|prénoms|prénom(s)|given names|first
        |forename|student first name|prénom de l'étudiant|prénom usuel|preferred name""",
    Content.LAST_NAME: "last name|nom de famille|surname|family name|last|student last name",
    Content.STUDENT_ID: """sis user id|student sis id|sis id|id utilisateur sis|id d'utilisateur sis
        |student id|student number|student no|matricule|numéro d'étudiant
        |numéro étudiant|no d'étudiant|no étudiant|n° étudiant|n° d'étudiant|id étudiant
        |id de l'étudiant|code étudiant|code d'étudiant|numéro de matricule|no matricule
        |id number|numéro d'identification|org defined id|id défini par l'organisation
        |code défini par l'organisation
        |code permanent|numéro de dossier|no de dossier|no da|no de da|numéro de da|da|ni|idul|cip
        |sid|emplid|id|identifiant|identifier|user id""",
    Content.USERNAME: """username|nom d'utilisateur|sis login id|id de connexion sis|login id
        |login|code d'utilisateur|code d'accès|netid""",
    Content.EMAIL: """email|email address|courriel|adresse de courriel|adresse courriel
        |adresse électronique|adresse e-mail|adresse de messagerie|courrier électronique
        |student email|mail|mél""",
    Content.ROLE: "role|roles",
    Content.SUFFIX: "suffix|name suffix|suffixe",
}
_MEANINGS = {
    folded(spelling): (content, rank)
    for content, spellings in _SPELLINGS.items()
    for rank, spelling in enumerate(spellings.split("|"))
}

_ANY_RANK = 1000
# Of a heading that is not listed above, as `_words` spells it: "Legal First Name", "NAME_LAST".
_NAME = r"(name|nm|student|legal|preferred|official|user)s?"
_LAST_THEN_FIRST = r"\b(last|surname|nom)\b.*\b(first|given|prenom)"
_WORDINGS = {
    Content.FULL_NAME: rf"{_LAST_THEN_FIRST}|\b(first|prenom)\b.*\b(last|nom)\b"
    r"|\bfull name\b|^nom (legal|usuel|officiel|de l (apprenant|usager|etudiante))",
    Content.FIRST_NAME: rf"\b(first|given|f) ?{_NAME}\b|\b{_NAME} (first|given)$"
    r"|\b(prenoms?|forenames?|vorname|nombres?)\b",
    Content.LAST_NAME: rf"\b(last|family|l) ?{_NAME}\b|\b{_NAME} (last|family)$"
    r"|\b(surnames?|famille|patronyme|nachname|apellidos?)\b",
    Content.EMAIL: r"\b(e ?mail|courriel)\b",
}
_SOMEONE_ELSES = re.compile(
    r"\b(instructor|teacher|professor|advisor|parent|guardian|contact|grader|enseignant|professeur)"
)
_NOT_AN_ID = re.compile(
    r"phone|\b(tel|cell|mobile|fax)|date|birth|naissance|\b(dob|ddn|year|annee|time|zip)|postal"
    r"|\b(section|group|cours|class|crn|term|session|trimestre|program|room|local|team|equipe)"
    r"|score|total|point|grade|\b(note|mark|quiz|exam|test|profit|amount|montant|balance|solde)"
    r"|\b(canvas|moodle|internal|interne|submission|assignment|lms)"
)
_NUMBER = r"\b([^aeio ]{0,4}id|no?|number|nbr|num|numero|code)\b|matric"  # "PUID", and not "Paid"
_VAGUE_IDS = {"id", "identifiant", "identifier", "userid"}


def meaning(heading: str) -> tuple[Content, int] | None:
    """With its rank among the headings that mean the same. "Name / Nom" is read by its parts."""
    for part in (heading, *heading.replace("(", "/").split("/")[:2]):
        if found := _MEANINGS.get(folded(part)):
            return found
    words = _words(heading)
    if len(words.split()) > 7 or re.search(r"[\d@]", heading) or _SOMEONE_ELSES.search(words):
        return None
    return next(((c, _ANY_RANK) for c, said in _WORDINGS.items() if re.search(said, words)), None)


def is_vague_id(heading: str) -> bool:
    """A platform may head its own number so, beside the institution's."""
    return folded(heading) in _VAGUE_IDS


def may_head_ids(heading: str) -> bool:
    words = _words(heading)
    return not (_NOT_AN_ID.search(words) or _SOMEONE_ELSES.search(words))


def names_a_number(heading: str) -> bool:
    return bool(re.search(_NUMBER, _words(heading)))


def puts_last_name_first(heading: str) -> bool:
    return bool(re.search(_LAST_THEN_FIRST, _words(heading)))


def _words(heading: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)
    return " ".join(filter(None, map(folded, re.split(r"[\W_]+", spaced))))


def recognised(row: Sequence[str]) -> int:
    """How many kinds of heading the row holds."""
    return len({found[0] for cell in row if cell and (found := meaning(cell))})


def most_recognised(rows: Rows) -> int:
    return max(map(recognised, rows[:_ROWS_SEARCHED]), default=0)


def is_heading(row: Sequence[str]) -> bool:
    """Beyond doubt, wherever it stands."""
    return not any(map(_DATA.search, row)) and recognised(row) > 1


def heading_row(rows: Rows) -> int | None:
    """Its place, if any row near the top holds headings."""
    top = rows[:_ROWS_SEARCHED]
    candidates = [
        (known, sum(map(bool, row)), -place)
        for place, row in enumerate(top)
        if (known := recognised(row)) > 1 or (known and _heads_its_columns(row, top))
    ]
    if not candidates:
        return None
    best = -max(candidates)[2]
    # A later table may have more headings. An earlier one of a single row is the course's details.
    places = [place for place, row in enumerate(top[:best]) if is_heading(row)]
    for place, end in pairwise([*places, best]):
        names_people = any(found[0] in NAMES for one in top[place] if (found := meaning(one)))
        if names_people and sum(sum(map(bool, row)) > 1 for row in top[place + 1 : end]) > 1:
            return place
    return best


def _heads_its_columns(row: list[str], top: Rows) -> bool:
    """One known word is little to go by: "Student" may be a title, or someone's role."""
    others = [other for other in top if any(other) and other != row]
    is_title = sum(map(bool, row)) == 1 and 2 * sum(sum(map(bool, o)) > 1 for o in others) > len(
        others
    )
    is_data = any(_DATA.search(cell) for cell in row)
    recurs = any(meaning(cell) and cell == o[n] for n, cell in enumerate(row) for o in others)
    return not (is_title or is_data or recurs)
