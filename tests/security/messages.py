"""A well-formed example of every message, for the lesson in `lesson.yaml`."""

BROWSING = {"watch": {"symbol": "CALL", "short": "yes"}, "earlier": {}}
RUNNING = {"run": {"status": "paused", "speed": "2.0"}, "next": {}, "wait": {"until": "08:00"}}
VOTING = {"vote": {"step": "1-1-voting", "value": "5"}}

ORDER = {"id": "o", "symbol": "SXF", "side": "buy", "qty": "5", "price": "807.10"}
_DEAL = {"symbol": "CGB", "qty": "2000", "side": "buy", "with": "#2"}
_QUOTE = {"id": "q", "symbol": "CALL", "bid": "4.90", "bid_qty": "5", "ask": "5.10", "ask_qty": "5"}

_TRADING = {
    "order": ORDER,
    "modify": {"id": "o", "price": "807.20", "qty": "4"},
    "cancel": {"id": "o"},
    "block": _DEAL | {"id": "b", "price": "142.00"},
    "basis_cross": _DEAL | {"id": "c", "symbol": "SXF", "cash_price": "805", "basis": "2"},
    "guaranteed": _DEAL | {"id": "g", "symbol": "SPREAD", "price": "3.00"},
    **{action: {"id": "D1"} for action in ("confirm", "decline", "report")},
    "participate": {"id": "D1", "qty": "5"},
    **{action: {"trade": "T1"} for action in ("review", "consent")},
}
PROGRAM = _TRADING | {"quotes": {"entries": [_QUOTE]}, "show": {"what": "positions"}}
SEAT = _TRADING | {
    "quotes": _QUOTE,
    "arrange": _DEAL | {"id": "a", "price": "142.00"},
    "block_at_close": _DEAL | {"id": "z", "basis": "1.50"},
    "predict": {"question": "volume", "value": "5"},
    "check": ORDER,
}
DESK = RUNNING | {
    "phase": {"to": "pre_open", "symbol": "SXF"},
    "next_day": {"settlement:SXF": "807.00"},
    "news": {"en": "News", "fr": "Nouvelle"},
    "ask": {"question": "volume"},
    "poll": {"step": "1-1-voting", "to": "counted"},
    "project": {"by": "#1", "time": "2019-07-08T06:00:00", "rule": "S.1", "order": "o"},
    "take_down": {},
    "appoint": {"by": "#1", "market_maker": "yes", "qualified": "yes"},
    "seat": {"by": "#2", "is_muted": "yes"},
    "inspect": {"by": "#2"},
    "withdraw": {"by": "dealer", "id": "bid"},
    "control": {"symbol": "SXF", "price": "807.50", "x": "4%", "y": "1%", "top_of_book": "9"},
    **{action: {"symbol": "SXF", "limit": "y"} for action in ("lift", "restore")},
    "session": {"value": "regular"},
    "extend": {"symbol": "SXF", "seconds": "30"},
    "underlying": {"name": "ABC", "price": "100", "close": "100"},
    "recompute": {"symbol": "CALL", "spot": "100"},
    "emergency": {"symbol": "SXF", "halt": "no", "low": "800", "high": "810"},
    "liquidate": {"by": "#2", "symbol": "SXF", "qty": "1"},
    "review": {"trade": "T1", "reference": "807.00"},
    "decide": {"trade": "T1", "outcome": "cancel", "reference": "807.00", "increment": "1"},
    "review_window": {"value": "30"},
}


def message(screen, action, form):
    return {action: form} if screen == "api" else {"action": action, **form}
