"""Released attributes and keyword arguments that have another name now."""

_WRAPPERS = "simulator.compat.exchange"

ATTRIBUTES = {
    "simulator.exchange.archive.request_log:RequestLog": {"recent": f"{_WRAPPERS}:recent"},
    "simulator.exchange.book.limits:PriceLimits": {
        "prices_passed": f"{_WRAPPERS}:nothing_remembered"
    },
    "simulator.exchange.book.market:Market": {
        **{name: f"{_WRAPPERS}:{name}" for name in ("is_plain", "note_passed", "sides_named")},
        "sizes_passed": f"{_WRAPPERS}:nothing_remembered",
    },
    "simulator.exchange.book.orders:Order": {"fresh_slice": f"{_WRAPPERS}:fresh_slice"},
    "simulator.exchange.venue.clock:Clock": {"move_to_next_weekday": "move_to_next_trading_day"},
    "simulator.exchange.venue.venue:Venue": {
        **{name: f"participants.{name}" for name in ("market_makers", "unqualified", "unapproved")},
        **{name: f"orders.{name}" for name in ("triggered", "arrivals", "stamp", "has_room")},
        **{name: f"orders.{name}" for name in ("admit", "is_working", "unplace", "retire")},
        **{name: f"{_WRAPPERS}:{name}" for name in ("is_todays", "limits_holdings")},
        "working": "orders.by_participant",
        "max_working_orders": "orders.most_each",
        "first_day": "clock.first_day",
        "seconds_since": "clock.seconds_since",
        "session": "sessions.current",
        "sessions_started": "sessions.number",
        "todays_first_session": "sessions.todays_first",
        "sent": "requests",
        "last_liquidation": "requests.last_liquidation",
        "trades_made": "executions.made",
        "deals_made": "deals.made",
        "review_window_minutes": "reviews.window_minutes",
        "express_markets": f"{_WRAPPERS}:nothing_remembered",
        "reconsider_express": f"{_WRAPPERS}:reconsider_express",
    },
    "simulator.classroom.live.broadcast.broadcaster:Broadcaster": {
        "keep_watch": "simulator.compat.live:keep_watch"
    },
    "simulator.classroom.live.room:LiveRoom": {"roll": "room_settings"},
    "simulator.classroom.live.state.replica:Replica": {"floor": "simulation"},
    "simulator.classroom.record.replay:Resumed": {"floor": "simulation"},
    "simulator.web.editor.fields:Group": {"blanks": "fields"},
    "simulator.web.editor.layout:Control": {"blank": "field"},
}

KEYWORDS = {
    "simulator.classroom.live.writing.admission:refusals": {"roll": "room_settings"},
    "simulator.classroom.live.writing.writer:Writer.turn": {"roll": "room_settings"},
    "simulator.classroom.record.replay:Resumed.__init__": {"floor": "simulation"},
    "simulator.classroom.record.timed_events:Latest.append": {"happening": "timed_event"},
    "simulator.web.editor.fields:Group.__init__": {"blanks": "fields"},
    "simulator.web.editor.layout:Control.__init__": {"blank": "field"},
    "simulator.web.panels.participant.account:statement": {"happenings": "timed_events"},
    "simulator.web.panels.participant.account:statement_lines": {"happening": "timed_event"},
    "simulator.web.panels.refusals.card:card": {"happening": "timed_event"},
}
