"""From a card to its provision's worked example, on the participant's own numbers.

The link is built from the event alone, which its owner has already seen. It cannot show hidden
quantity, stops or names, because the event holds none. Nor does the event hold all that mattered,
such as a second tick or a strategy's legs, so the numbers are played before they are offered.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import urlencode

import msgspec
from django.core.signing import BadSignature, Signer
from django.urls import reverse
from django.utils.translation import get_language

from rulebook.lookup import provision_url
from simulator.exchange.events import Event, Explained, Rejected, Reviewed
from simulator.scenarios.examples import Example, Values, examples
from simulator.scenarios.examples.own_numbers import guesses
from simulator.scenarios.examples.playing import play_through
from simulator.scenarios.format.document import InvalidInput

_OUTCOME = (
    *("rule", "cause", "outcome", "price", "qty", "low", "high", "execution", "nearest"),
    *("minimum", "maximum", "position", "working", "seconds", "elapsed", "percentage"),
)


class ExampleLink(NamedTuple):
    url: str
    has_own_numbers: bool


def changed_values(example: Example, values: Mapping[str, str]) -> Values:
    """Those that an address must hold. Prices that follow from the product are left out."""
    product = {name: values[name] for name in values.keys() & {"product"}}
    starting = example.completed(product) | {name: example.values[name] for name in product}
    return {name: value for name, value in values.items() if starting[name] != value}


def example_url(example: Example, values: Mapping[str, str], **more: str) -> str:
    query = {"try": example.citation, **more, **changed_values(example, values)}
    page, _, anchor = provision_url(example.citation, get_language() or "en").partition("#")
    return f"{page}?{urlencode(query)}#{anchor}"


def example_link(event: Explained | Reviewed) -> ExampleLink | None:
    example = examples().get(event.rule or "")
    if example is None:
        return None
    values = _own_values(event)
    return ExampleLink(example_url(example, values), bool(values))


def deferred_link(event: Explained | Reviewed) -> ExampleLink | None:
    """Playing the numbers is most of a card's cost. This link has them played when followed."""
    if event.rule not in examples():
        return None
    token = _signer().sign_object(msgspec.json.encode(event).decode(), compress=True)
    return ExampleLink(f"{reverse('example', args=[event.rule])}?card={token}", False)


def follow_deferred(token: str) -> ExampleLink | None:
    try:
        event = msgspec.json.decode(_signer().unsign_object(token), type=Event)
    except BadSignature, msgspec.DecodeError:
        return None
    return example_link(event) if isinstance(event, Explained | Reviewed) else None


def _signer() -> Signer:
    return Signer(salt="card")


@lru_cache(maxsize=1024)  # a card is drawn again on each reconnection, and for each viewer
def _own_values(event: Explained | Reviewed) -> Values:
    """Empty if the example cannot stand for what happened."""
    example = examples()[event.rule or ""]
    return next((one for one in guesses(event, example) if _repeats(event, example, one)), {})


def _repeats(event: Explained | Reviewed, example: Example, values: Values) -> bool:
    try:
        story = play_through(example.filled_in(values))
    except InvalidInput:
        return False
    if any(isinstance(other, Rejected) for beat in story.setting for other in beat.events):
        return False  # the book is not the one that they met
    return any(
        type(other) is type(event)
        and all(getattr(other, fact, None) == getattr(event, fact, None) for fact in _OUTCOME)
        for other in story.events
    )
