"""The words that open their definition in place: the rulebook's terms, and a beginner's."""

import re
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from rulebook.text.companions import glossary
from simulator.wording.speaking import get_language


class Definition(NamedTuple):
    name: str
    meaning: str


def with_terms(text: object) -> SafeString:
    """As HTML, with each term marked the first time that it comes."""
    text, (pattern, terms) = str(text), _recogniser(get_language())
    pieces, position, marked = [], 0, set()
    for match in pattern.finditer(text):
        term = terms[match.lastgroup or ""]
        if term not in marked:
            marked.add(term)
            pieces += [escape(text[position : match.start()]), _marked(match[0], term)]
            position = match.end()
    return mark_safe("".join([*pieces, escape(text[position:])]))


def as_term(words: object, spelling: object) -> SafeString:
    """A heading that opens the definition of a term, although it is spelled otherwise."""
    pattern, terms = _recogniser(get_language())
    match = pattern.search(str(spelling))
    return _marked(str(words), terms[match.lastgroup or ""]) if match else escape(words)


def _marked(words: str, term: Definition) -> SafeString:
    return format_html(
        '<span class="defined" role="button" tabindex="0" aria-expanded="false" '
        'data-name="{}" data-meaning="{}">{}</span>',
        *term,
        words,
    )


@cache
def _recogniser(language: str) -> tuple[re.Pattern[str], dict[str, Definition]]:
    """One pattern for every spelling, longest first, and the term behind each of its groups."""
    spellings = []
    for names, meaning in _for_beginners({one.key: one.meaning[language] for one in glossary()}):
        name, *others = names.split("|")
        spellings += [(words, Definition(name, meaning)) for words in others]
    for one in filter(attrgetter("linked"), glossary()):
        term = Definition(one.name[language], one.meaning[language])
        others = one.also[language].split(" | ") if one.also else []
        spellings += [(words, term) for words in (term.name, *others)]
    spellings.sort(key=lambda pair: -len(pair[0]))
    groups = (f"(?P<t{n}>{_loosely(words)})" for n, (words, _term) in enumerate(spellings))
    pattern = re.compile(rf"(?<![\w.-])(?:{'|'.join(groups)})(?![\w-])", re.IGNORECASE)
    return pattern, {f"t{n}": term for n, (_words, term) in enumerate(spellings)}


def _loosely(words: str) -> str:
    """In the plural too, and with either apostrophe."""
    return re.sub("['’]", "['’]", r"\s".join(f"{re.escape(word)}s?" for word in words.split()))


def _for_beginners(defined: dict[str, str]) -> list[tuple[str, str]]:
    """Each one's name and spellings, split by `|`, and its meaning.

    The spellings leave out "ask" and "stop" as verbs. `defined` has the glossary's meanings.
    """
    return [
        (
            pgettext("spellings", "Bid|best bid|bids|a bid|its bid|your bid|highest bid"),
            defined["bid"],
        ),
        (
            pgettext("spellings", "Ask|best ask|asks|an ask|its ask|your ask|lowest ask"),
            defined["ask"],
        ),
        (pgettext("spellings", "Spread|spread"), defined["bid-ask-spread"]),
        (pgettext("spellings", "Position|position"), defined["position"]),
        (
            pgettext("spellings", "Profit|profit"),
            _(
                "What you have gained or lost so far, with your position valued at the last price. "
                "It moves for as long as you hold a position, and is no part of your score."
            ),
        ),
        (pgettext("spellings", "Basis|basis"), defined["basis"]),
        (
            pgettext("spellings", "Order book|book"),
            _("All the orders that are waiting to trade. The ladder shows them by price."),
        ),
        (
            pgettext("spellings", "Ladder|ladder"),
            _(
                "The column of prices, with buyers waiting on its left and sellers on its right. "
                "A dotted line stands for prices that are left out, where orders may wait too."
            ),
        ),
        (
            pgettext("spellings", "Index|index"),
            _("One number that sums up the prices of many shares."),
        ),
        (
            pgettext("spellings", "Theoretical price|theoretical price"),
            defined["theoretical-opening-price"],
        ),
        (
            pgettext("spellings", "Firm|your firm"),
            _("The broker that you work for. It trades for its clients, and also for itself."),
        ),
        (
            pgettext("spellings", "Rejected|rejected"),
            _("Refused on arrival. The order never entered the market."),
        ),
        (pgettext("spellings", "Future|future"), defined["future"]),
        (
            pgettext("spellings", "Call option|call option|calls on"),
            _("The right to buy a share at a set price. It gains value when the share rises."),
        ),
        (
            pgettext("spellings", "Top-of-book limit|top-of-book limit"),
            _(
                "A band that follows the best bid and ask. It rejects a buy priced far above them, "
                "or a sell priced far below."
            ),
        ),
        (pgettext("spellings", "Tick|tick"), defined["tick"]),
        (
            pgettext("spellings", "Auction|auction"),
            _("Orders gather without trading, then all trade together at one price."),
        ),
        (
            pgettext("spellings", "Stop|a stop|sell stop|stop-limit"),
            _(
                "An order that stays out of the book until a trade reaches its trigger price: "
                "below the market for a sell, and above it for a buy."
            ),
        ),
        (
            pgettext("spellings", "Quote|a quote|each quote|your quote"),
            _("A market maker’s bid and ask, sent together."),
        ),
        (
            pgettext("spellings", "Cross|cross"),
            _("A trade agreed beforehand, sent as two orders with a delay between them."),
        ),
        (
            pgettext("spellings", "Fill|fills"),
            _("A trade that one of your orders made, in whole or in part."),
        ),
        (
            pgettext("spellings", "Eliminated|eliminated"),
            _("Accepted at first, then removed by the exchange without a trade."),
        ),
        (
            pgettext("spellings", "Repriced|repriced"),
            _("Part of the order traded, and the exchange gave the rest another price."),
        ),
    ]
