"""The closed lists of the market. Their values are stored in journals and must not change."""

from enum import StrEnum


class Side(StrEnum):
    BUY = "buy"
    SELL = "sell"


class OrderType(StrEnum):
    """6369(2). Hidden quantity is an option on any of these."""

    LIMIT = "limit"
    MARKET = "market"
    STOP_LIMIT = "stop_limit"
    ON_OPEN = "on_open"
    ON_CLOSE = "on_close"
    COMMITTED = "committed"


class Duration(StrEnum):
    """6369(3)."""

    DAY = "day"
    GOOD_TILL_DATE = "gtd"
    GOOD_TILL_CANCELLED = "gtc"
    WHILE_CONNECTED = "while_connected"


class Account(StrEnum):
    """6.116(b)."""

    FIRM = "firm"
    CLIENT = "client"
    PROFESSIONAL = "professional"


class State(StrEnum):
    CLOSED = "closed"
    PRE_OPEN = "pre_open"
    NO_CANCEL = "no_cancel"
    CONTINUOUS = "continuous"
    RESERVED = "reserved"
    HALTED = "halted"
    PRE_CLOSE = "pre_close"


class Limit(StrEnum):
    X = "x"
    Y = "y"
    TOP_OF_BOOK = "top_of_book"
    CONFINED = "confined"  # 6.1(b)(v)
    VARIATION = "variation"  # 6388


class Session(StrEnum):
    EARLY = "early"
    REGULAR = "regular"


class Halt(StrEnum):
    """Why an instrument is halted."""

    SUPERVISOR = "supervisor"
    DISRUPTION = "disruption"  # of a basis book's underlying, 6.116(c)
    CIRCUIT_BREAKER = "circuit_breaker"


class SelfTrade(StrEnum):
    """S.7: what happens when an order meets one of its owner's."""

    FLAG = "flag"
    CANCEL_INCOMING = "cancel_incoming"
    CANCEL_RESTING = "cancel_resting"
    CANCEL_BOTH = "cancel_both"


class Arrangement(StrEnum):
    """The ways to trade outside the book."""

    COMMITTED = "committed"
    BLOCK = "block"
    BASIS_CROSS = "basis_cross"
    GUARANTEED = "guaranteed"


class Decision(StrEnum):
    """What a supervisor does with a trade under review."""

    ASSESS = "assess"  # only set the reference price, to see the range
    DEFAULT = "default"  # stand inside the range, adjust outside it
    STAND = "stand"
    ADJUST = "adjust"
    CANCEL = "cancel"


class Action(StrEnum):
    """What a participant was doing when a rule stopped them."""

    ORDER = "order"
    MODIFY = "modify"
    CANCEL = "cancel"
    QUOTE = "quote"
    TRIGGER = "trigger"
    BLOCK = "block"
    BASIS_CROSS = "basis_cross"
    GUARANTEED = "guaranteed"
    CONFIRM = "confirm"
    PARTICIPATE = "participate"
    REPORT = "report"
    REVIEW = "review"
    CONSENT = "consent"
    DECIDE = "decide"


# Every order meets these, and a module's name is quicker to find than an enum's member.
LIMIT, MARKET = OrderType.LIMIT, OrderType.MARKET
STOP_LIMIT, COMMITTED = OrderType.STOP_LIMIT, OrderType.COMMITTED
GOOD_TILL_DATE = Duration.GOOD_TILL_DATE
CONTINUOUS = State.CONTINUOUS
ORDER = Action.ORDER

SIGNS: dict[str | None, int] = {Side.BUY.value: +1, Side.SELL.value: -1}
PRICED_TYPES = frozenset({OrderType.LIMIT, OrderType.STOP_LIMIT, OrderType.COMMITTED})
ARTICLE_LIMITS = (Limit.X, Limit.Y, Limit.TOP_OF_BOOK)  # those of 6.102A and 6.102B
OPENING_STATES = frozenset({State.PRE_OPEN, State.NO_CANCEL, State.RESERVED})

# S.9. Each slice of a hidden order is a trade of its own, and one order must not stall a room.
MAX_SLICES = 1000

# S.3
TAKES_ORDERS = frozenset(State) - {State.CLOSED, State.HALTED}
TAKES_CHANGES = TAKES_ORDERS - {State.NO_CANCEL}
TAKES_CANCELS = frozenset(State) - {State.NO_CANCEL}
