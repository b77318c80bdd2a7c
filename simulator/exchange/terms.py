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


class Action(StrEnum):
    """What a participant was doing when a rule stopped them."""

    ORDER = "order"
    MODIFY = "modify"
    CANCEL = "cancel"
    QUOTE = "quote"
    TRIGGER = "trigger"


PRICED_TYPES = frozenset({OrderType.LIMIT, OrderType.STOP_LIMIT})
OPENING_STATES = frozenset({State.PRE_OPEN, State.NO_CANCEL, State.RESERVED})

# S.3
TAKES_ORDERS = frozenset(State) - {State.CLOSED, State.HALTED}
TAKES_CHANGES = TAKES_ORDERS - {State.NO_CANCEL}
TAKES_CANCELS = frozenset(State) - {State.NO_CANCEL}
