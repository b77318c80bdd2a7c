"""Released functions, classes and constants that have another name or module now."""

from rulebook.compat import TYPE_VARIABLE


def _wrapped(*names: str) -> dict[str, str]:
    return {name: f"simulator.compat.exchange:{name}" for name in names}


def _moved(module: str, *names: str) -> dict[str, str]:
    return {name: f"simulator.exchange.{module}:{name}" for name in names}


NAMES = {
    "simulator.classroom.live.airtime": {"airtime": "turn_to_broadcast"},
    "simulator.access.instructors": {"Action": "AccountAction"},
    "simulator.access.marks": {"Limit": "RateLimit"},
    "simulator.classroom.attempts": {"Attempt": "HomeworkAttempt"},
    "simulator.classroom.exports.table": {"Table": "ExportTable"},
    "simulator.classroom.live.board": {
        "MarketView": "MarketSnapshot",
        "Given": "rulebook.compat.type_variables:Several",
    },
    "simulator.classroom.live.writer": {"Asker": TYPE_VARIABLE},
    "simulator.classroom.live.follower": {
        "last_stored": "simulator.classroom.record.journal:last_number"
    },
    "simulator.classroom.live.roll": {
        "Place": "SeatSettings",
        "Roll": "RoomSettings",
        "read_roll": "read_settings",
    },
    "simulator.classroom.record.footage": {"Camera": "SnapshotRecorder", "Footage": "Snapshots"},
    "simulator.classroom.record.happenings": {"Happening": "TimedEvent"},
    "simulator.classroom.record.replay": {"develop": "backfill", "floor_of": "simulation_of"},
    "simulator.classroom.rooms": {
        name: f"simulator.classroom.practice:{name}"
        for name in ("PRACTICE_LIFETIME", "MAX_PRACTICE_ROOMS")
    },
    "simulator.classroom.roster.students": {"Entry": "RosterEntry"},
    "simulator.scenarios.loader": {
        name: f"simulator.scenarios.definition.reader:{name}"
        for name in ("FORMAT", "MAX_INSTRUMENTS", "MAX_PARTICIPANTS", "MAX_TITLE_LENGTH")
    },
    "simulator.classroom.shelf": {"ShelfFull": "TooManyLessons"},
    "simulator.exchange.arranged.committed": {
        **_wrapped("check_price_if_second"),
        **_moved("matching.continuous", "arrive"),
        "expire_all": "simulator.exchange.sessions.phases:expire_committed",
    },
    "simulator.exchange.basis": _moved("checks.states", "check_hours"),
    "simulator.exchange.clock": {"next_weekday": "next_trading_day"},
    "simulator.exchange.express": _wrapped("apply"),
    "simulator.exchange.fills": _wrapped("fill_from_level", "fill_from_implied"),
    "simulator.exchange.form_checks": {
        **_wrapped("side_sign", "check_state", "check_open_for", "check_conditions_of_type"),
        **_moved("terms", "SIGNS"),
    },
    "simulator.exchange.handlers": _wrapped("apply_in_full"),
    "simulator.exchange.matching": {
        **_wrapped("take"),
        **_moved("matching.verdicts", "remainder_stopped_at", "trade_out_of_range"),
        **_moved("orders.follow_on", "finish"),
    },
    "simulator.exchange.orders": _wrapped("checked") | _moved("orders.changes", "modify", "cancel"),
    "simulator.exchange.price_checks": {
        **_wrapped("check_prices", "check_limits"),
        **_moved("terms", "MAX_SLICES"),
    },
    "simulator.exchange.self_trade": _wrapped("prevent"),
    "simulator.exchange.directory": {"Directory": "IdIndex"},
    "simulator.exchange.numbered": {"Numbered": "ByTradeNumber", "Trades": "TradeLog"},
    "simulator.exchange.packing": {"Shelf": "PackedList", "Table": "PackedColumns"},
    "simulator.exchange.sent": {"Sent": "RequestLog"},
    "simulator.scenarios.bots.bot": {"Standing": "StandingOrder"},
    "simulator.scenarios.bots.fair": {"Course": "Drift"},
    "simulator.scenarios.coursework.order_terms": {"Sent": "TermsById"},
    "simulator.scenarios.drafting.draft": {"Row": "DraftRow"},
    "simulator.scenarios.examples.playing": {"floor_before_check": "simulation_before_check"},
    "simulator.scenarios.fields": {"Word": TYPE_VARIABLE},
    "simulator.scenarios.floor": {"Floor": "Simulation"},
    "simulator.scenarios.metered": {"MeteredFloor": "MeteredSimulation"},
    "simulator.scenarios.rehearsal": {"Activity": "MarketActivity"},
    "simulator.site.backups.layout": {"Table": "BackedUpTable"},
    "simulator.web.accounts": {"SignIn": "SignInView"},
    "simulator.web.browser_key": {"Response": TYPE_VARIABLE},
    "simulator.web.debrief.chart": {"Band": "ChartBand"},
    "simulator.web.debrief.marks": {"Mark": "RefusalMark"},
    "simulator.web.debrief.scale": {"Line": "Gridline"},
    "simulator.web.debrief.scrubber": {"Place": "ReplayPosition"},
    "simulator.web.editor.blanks": {"Blank": "EditorField"},
    "simulator.web.editor.posted": {"blanks_of": "fields_of"},
    "simulator.web.editor.step_blanks": {"Action": "StepForm"},
    "simulator.web.panels.classroom": {"roll_call": "seat_rows"},
    "simulator.web.panels.number_line": {"Mark": "NumberLineMark"},
    "simulator.web.panels.swaps": {"Row": "LiveRow"},
    "simulator.wording.arithmetic": {"Line": "SumLine"},
    "simulator.wording.checklist": {"Result": "ChecklistLine", **_wrapped("Check", "CHECKS")},
}
