"""What a verified launch says, in types that the rest can trust."""

import msgspec

from simulator.classroom.roster.students import MAX_ID_LENGTH, given_id
from simulator.courses.models import MAX_NAME_LENGTH
from simulator.lti import models

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_TEACHING = {"Instructor", "Administrator", "TeachingAssistant"}


def tidy(text: object, longest: int = MAX_NAME_LENGTH) -> str:
    spaced = " ".join(str(text or "").split())
    return "".join(filter(str.isprintable, spaced))[:longest]


def is_usable_id(id: str | int) -> bool:
    return 0 < len(str(id)) <= models.MAX_ID_LENGTH and str(id).isprintable()


def course_roles(roles: list[str]) -> set[str]:
    """A roster's are short ("Learner"), and a launch's are URIs.

    Those in the institution are left out: who teaches one course may be studying in this one.
    """
    found = set()
    for role in map(str.strip, roles):
        if role.startswith((f"{_MEMBERSHIP}#", f"{_MEMBERSHIP}/")):
            found.add(role[len(_MEMBERSHIP) + 1 :].partition("#")[0])  # a sub-role's own role
        elif ":" not in role:
            found.add(role.partition("#")[0])
    return found


class Person(msgspec.Struct, kw_only=True):
    """What a launch and a row of a roster have in common."""

    roles: list[str] = []
    name: str | None = None
    given_name: str | None = None
    family_name: str | None = None
    email: str | None = None

    @property
    def full_name(self) -> str:
        return tidy(self.name) or tidy(f"{self.given_name or ''} {self.family_name or ''}")

    @property
    def teaches(self) -> bool:
        return bool(course_roles(self.roles) & _TEACHING)

    @property
    def studies(self) -> bool:
        """With no role in the course, the institution's will do, as it gives the least power."""
        roles = course_roles(self.roles) or {role.rpartition("#")[2] for role in self.roles}
        return bool(roles & {"Learner", "Student"}) and not self.teaches


def student_id_of(sourced_id: object) -> str:
    """Empty for a variable that the platform did not fill in."""
    text = given_id(tidy(sourced_id, MAX_ID_LENGTH))
    return "" if text.startswith("$") else text


class Titled(msgspec.Struct):
    id: str | int
    title: str | None = None
    label: str | None = None


class Lis(msgspec.Struct):
    person_sourcedid: str | int | None = None


class Presentation(msgspec.Struct):
    locale: str | None = None


class GradeService(msgspec.Struct):
    scope: list[str] = []
    lineitems: str | None = None
    lineitem: str | None = None


class RosterService(msgspec.Struct):
    context_memberships_url: str | None = None


class DeepLinking(msgspec.Struct):
    deep_link_return_url: str
    accept_multiple: bool | str = False
    data: object = None


_CLAIM_NAMES = {
    **{name: LTI + name for name in ("message_type", "deployment_id", "target_link_uri", "roles")},
    **{name: LTI + name for name in ("context", "resource_link", "custom", "lis")},
    "presentation": f"{LTI}launch_presentation",
    "grade_service": "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint",
    "roster_service": "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice",
    "deep_linking": "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings",
}


class Launch(Person, kw_only=True, rename=_CLAIM_NAMES):
    sub: str | int
    message_type: str
    deployment_id: str | int
    roles: list[str] = []
    target_link_uri: str | None = None
    locale: str | None = None
    context: Titled | None = None
    resource_link: Titled | None = None
    custom: dict[str, object] | list[object] | None = None  # PHP's empty object is a list
    lis: Lis | None = None
    presentation: Presentation | None = None
    grade_service: GradeService | None = None
    roster_service: RosterService | None = None
    deep_linking: DeepLinking | None = None

    @property
    def is_deep_linking(self) -> bool:
        return self.message_type == "LtiDeepLinkingRequest"

    @property
    def language(self) -> str:
        return ((self.presentation and self.presentation.locale) or self.locale or "")[:2].lower()

    def parameter(self, name: str) -> str:
        return tidy(self.custom.get(name)) if isinstance(self.custom, dict) else ""
