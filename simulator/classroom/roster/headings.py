"""What learning platforms, registrars and instructors call their columns, in both languages."""

import re
from collections.abc import Sequence
from enum import StrEnum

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


NAMES = (Content.FULL_NAME, Content.LAST_COMMA_FIRST, Content.FIRST_NAME, Content.LAST_NAME)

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
    Content.STUDENT_ID: """student id|student number|student no|matricule|numéro d'étudiant
        |numéro étudiant|no d'étudiant|no étudiant|n° étudiant|n° d'étudiant|id étudiant
        |id de l'étudiant|code étudiant|code d'étudiant|numéro de matricule|no matricule
        |id number|numéro d'identification|org defined id|id défini par l'organisation
        |code défini par l'organisation|sis user id|id utilisateur sis|id d'utilisateur sis
        |code permanent|numéro de dossier|no de dossier|no da|numéro de da|da|ni|idul|cip
        |id|identifiant|user id""",
    Content.USERNAME: """username|nom d'utilisateur|sis login id|id de connexion sis|login id
        |login|code d'utilisateur|code d'accès|netid""",
    Content.EMAIL: """email|email address|courriel|adresse de courriel|adresse courriel
        |adresse électronique|adresse e-mail|adresse de messagerie|courrier électronique
        |student email|mail|mél""",
    Content.ROLE: "role|roles",
}
_MEANINGS = {
    folded(spelling): (content, rank)
    for content, spellings in _SPELLINGS.items()
    for rank, spelling in enumerate(spellings.split("|"))
}


def meaning(heading: str) -> tuple[Content, int] | None:
    """With its rank among the headings that mean the same. "Name / Nom" is read by its parts."""
    for part in (heading, *heading.replace("(", "/").split("/")[:2]):
        if found := _MEANINGS.get(folded(part)):
            return found
    return None


def recognised(row: Sequence[str]) -> int:
    """How many kinds of heading the row holds."""
    return len({found[0] for cell in row if cell and (found := meaning(cell))})


def most_recognised(rows: Rows) -> int:
    return max(map(recognised, rows[:_ROWS_SEARCHED]), default=0)


def heading_row(rows: Rows) -> int | None:
    """Its place, if any row near the top holds headings."""
    top = rows[:_ROWS_SEARCHED]
    candidates = [
        (known, sum(map(bool, row)), -place)
        for place, row in enumerate(top)
        if (known := recognised(row)) > 1 or (known and _heads_its_columns(row, top))
    ]
    return -max(candidates)[2] if candidates else None


def _heads_its_columns(row: list[str], top: Rows) -> bool:
    """One known word is little to go by: "Student" may be a title, or someone's role."""
    others = [other for other in top if any(other) and other != row]
    is_title = sum(map(bool, row)) == 1 and 2 * sum(sum(map(bool, o)) > 1 for o in others) > len(
        others
    )
    is_data = any(_DATA.search(cell) for cell in row)
    recurs = any(meaning(cell) and cell == o[n] for n, cell in enumerate(row) for o in others)
    return not (is_title or is_data or recurs)
