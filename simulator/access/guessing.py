"""How fast codes and passwords may be tried, when a whole class can share one address.

A browser runs out of tries long before its address does, and from then on costs its neighbours
nothing. A script that changes its cookies uses up the address's tries. Even that keeps no one
from a room that is in use at the address, nor an instructor from a browser that knows them.

The price is that such a script can go on searching for those rooms until they are locked, since
nothing tells its tries from a student's first.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from ipaddress import ip_network
from typing import NamedTuple

from simulator.access import marks
from simulator.access.marks import Allowance, RateLimit

logger = logging.getLogger(__name__)

CODES_BY_BROWSER = RateLimit("wrong codes from one browser", tries=10, seconds=30)
CODES_BY_ADDRESS = RateLimit("wrong codes from one address", tries=300, seconds=5)
PASSWORDS_BY_BROWSER = RateLimit("wrong passwords from one browser", tries=8, seconds=60)
PASSWORDS_BY_ADDRESS = RateLimit("wrong passwords from one address", tries=60, seconds=10)
PASSWORDS_BY_ACCOUNT = RateLimit("wrong passwords for one account", tries=30, seconds=30)
PASSWORDS_WHERE_KNOWN = RateLimit("wrong passwords from an account's own browsers", 8, 60)
IN_USE_SECONDS = 4 * 3600


class Visitor(NamedTuple):
    address: str
    browser: str

    @property
    def network(self) -> str:
        """One subscriber has a whole /64 of IPv6 addresses to choose from."""
        is_v6 = ":" in self.address
        return str(ip_network((self.address, 64), strict=False)) if is_v6 else self.address


class TooManyTries(Exception):
    def __init__(self, seconds: int) -> None:
        super().__init__(seconds)
        self.seconds = seconds


def try_code(visitor: Visitor, found: str | None, *, may_join: bool = True) -> None:
    """`found` is the code, if it exists. `TooManyTries` is raised for right codes too."""
    allowances = [CODES_BY_BROWSER.of(visitor.browser)]
    if not (found and may_join and marks.is_noted("in use", visitor.network, found)):
        allowances.append(CODES_BY_ADDRESS.of(visitor.network))
    if found is None:
        _spend(allowances, visitor)
        logger.info("Refused an unknown code from %s.", visitor.address)
    else:
        _check(allowances)
        note_code_in_use(visitor, found)


def note_code_in_use(visitor: Visitor, code: str) -> None:
    marks.note("in use", visitor.network, code, seconds=IN_USE_SECONDS)


@contextmanager
def trying_password(visitor: Visitor, username: str, *, is_known: bool) -> Iterator[None]:
    """Raises `TooManyTries`. The try is paid for first, and refunded unless the block raises."""
    account = username.casefold()
    allowances = [PASSWORDS_WHERE_KNOWN.of(account)]
    if not is_known:
        allowances = [
            PASSWORDS_BY_BROWSER.of(visitor.browser),
            PASSWORDS_BY_ADDRESS.of(visitor.network),
            PASSWORDS_BY_ACCOUNT.of(account),
        ]
    _spend(allowances, visitor)
    yield
    for allowance in allowances:
        allowance.refund()


def _check(allowances: list[Allowance]) -> None:
    if seconds := max(allowance.seconds_to_wait() for allowance in allowances):
        raise TooManyTries(seconds)


def _spend(allowances: list[Allowance], visitor: Visitor) -> None:
    _check(allowances)  # by reading alone, so that a flood of refused tries writes nothing
    marks.forget_the_past()
    for allowance in allowances:
        if not allowance.spend():
            raise TooManyTries(allowance.limit.seconds)
        if allowance.seconds_to_wait():
            logger.warning("Throttling %s: too many %s.", visitor.address, allowance.limit.name)
