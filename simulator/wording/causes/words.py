"""The words for one cause of refusal."""

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class Words(NamedTuple):
    headline: StrOrPromise
    reason: StrOrPromise
