"""Released attributes and keyword arguments that have another name now."""

ATTRIBUTES = {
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
