"""Adding colleagues and resetting passwords. There is no mail server: people pass on links.

The first instructor is a superuser. The administrators whom they choose are staff.
"""

import secrets
from datetime import timedelta
from enum import StrEnum

from django.conf import settings
from django.contrib.auth.models import AnonymousUser, User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from simulator.access.marks import fingerprint
from simulator.access.models import PasswordLink

LINK_LIFETIME = timedelta(hours=72)


class AccountAction(StrEnum):
    RESET = "reset"
    WITHDRAW = "withdraw"
    DEACTIVATE = "deactivate"
    REACTIVATE = "reactivate"
    APPOINT = "appoint"
    DEMOTE = "demote"


def local_accounts() -> QuerySet[User]:
    """This server's own instructors, and not those who come from a learning platform."""
    return User.objects.exclude(username__startswith=settings.PLATFORM_ACCOUNT_PREFIX)


def is_from_platform(user: User | AnonymousUser) -> bool:
    return user.get_username().startswith(settings.PLATFORM_ACCOUNT_PREFIX)


def named(typed: str) -> User | None:
    """In any letter case. Not `iexact`, which on SQLite knows no accented letter."""
    name, everyone = User.normalize_username(typed.strip()), local_accounts().order_by("pk")
    alike = [one for one in everyone if one.username.casefold() == name.casefold()]
    return min(alike, key=lambda one: one.username != name, default=None)


def is_invited(instructor: User) -> bool:
    """They have yet to choose a first password."""
    is_new = instructor.last_login is None and not instructor.has_usable_password()
    return is_new and hasattr(instructor, "password_link")


def actions_allowed(actor: User, colleague: User) -> list[AccountAction]:
    if actor == colleague or not actor.is_active:
        return []
    outranks = _outranks(actor, colleague)
    if is_invited(colleague):
        invited_them = colleague.password_link.issuer_id == actor.pk
        return [AccountAction.RESET, AccountAction.WITHDRAW] if outranks or invited_them else []
    if not outranks:
        return []
    if not colleague.is_active:
        return [AccountAction.REACTIVATE]
    if actor.is_superuser and not colleague.is_superuser:
        promotion = AccountAction.DEMOTE if colleague.is_staff else AccountAction.APPOINT
        return [AccountAction.RESET, promotion, AccountAction.DEACTIVATE]
    return [AccountAction.RESET, AccountAction.DEACTIVATE]


def _outranks(actor: User, colleague: User) -> bool:
    if actor.is_superuser:  # `createsuperuser` makes more of them, and the elder prevails
        return not colleague.is_superuser or actor.pk < colleague.pk
    return actor.is_staff and not (colleague.is_staff or colleague.is_superuser)


@transaction.atomic
def invite(actor: User, username: str) -> str:
    return issue_link(User.objects.create_user(username), actor)


@transaction.atomic
def act(actor: User, action: AccountAction, colleague: User) -> str | None:
    """Does one of `actions_allowed`. Returns a link's token, if the action makes one."""
    match action:
        case AccountAction.RESET | AccountAction.REACTIVATE:
            return issue_link(colleague, actor)
        case AccountAction.WITHDRAW:
            colleague.delete()
        case AccountAction.DEACTIVATE:
            colleague.is_active = False
            colleague.set_unusable_password()  # or their sessions would revive with the account
            colleague.save()
            PasswordLink.objects.filter(instructor=colleague).delete()
        case AccountAction.APPOINT | AccountAction.DEMOTE:
            colleague.is_staff = action == AccountAction.APPOINT
            colleague.save()
    return None


def issue_link(instructor: User, issuer: User | None) -> str:
    """Returns its token, this once. The old password works until the link is used."""
    token = secrets.token_hex(24)
    terms = {
        "issuer": issuer,
        "digest": fingerprint(token),
        "seal": _seal(instructor, issuer),
        "expires_at": timezone.now() + LINK_LIFETIME,
    }
    PasswordLink.objects.update_or_create(instructor=instructor, defaults=terms)
    return token


def find_link(token: str) -> PasswordLink | None:
    link = PasswordLink.objects.filter(digest=fingerprint(token)).first()
    return link if link and is_valid(link) else None


def is_valid(link: PasswordLink) -> bool:
    if link.expires_at < timezone.now() or link.seal != _seal(link.instructor, link.issuer):
        return False
    return link.issuer is None or bool(actions_allowed(link.issuer, link.instructor))


@transaction.atomic
def use_link(link: PasswordLink, password: str) -> bool:
    """False if someone was quicker. A new password ends every session of the old one."""
    deleted, _ = PasswordLink.objects.filter(digest=link.digest).delete()
    if deleted:
        link.instructor.set_password(password)
        link.instructor.is_active = True
        link.instructor.save()
    return bool(deleted)


def _seal(instructor: User, issuer: User | None) -> str:
    return fingerprint(instructor.password, issuer.password if issuer else "")
