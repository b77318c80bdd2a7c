"""The routes of courses and platforms, by who gets in. Each has a form that changes something."""

COURSE, OWN = "instructor/courses/<slug:code>/", "course/<slug:code>/"
ACTIVITY, STUDENT = "activities/<int:pk>/", "students/<int:student_pk>/"
_TERMS = {"weight": 2, "counted": "last", "max_attempts": 1}
_TEST = {"title": "Quiz", "topics": "blocks", "length": 2, "minutes": 5, "pass_mark": 60}
_PLATFORM = {"issuer": "https://new.invalid", "client_id": "1", "deployment_ids": "1"} | {
    f"{name}_url": "https://new.invalid/" for name in ("auth", "token", "keys")
}

ROUTES = {
    "course's instructors": {
        COURSE: None,
        f"{COURSE}settings/": {"rename": "", "title": "Renamed"},
        f"{COURSE}export.json": None,
        f"{COURSE}erase/": {},
        f"{COURSE}add/live/": _TERMS | {"lesson": "y-limits"},
        f"{COURSE}add/homework/": _TERMS | {"lesson": "y-limits"},
        f"{COURSE}add/test/": _TEST,
        f"{COURSE}{ACTIVITY}": _TERMS,
        f"{COURSE}{ACTIVITY}move/": {"to": "later"},
        f"{COURSE}{ACTIVITY}open/": {"confirmed": ""},
        f"{COURSE}{ACTIVITY}delete/": {},
        f"{COURSE}{ACTIVITY}grades.<slug:format>": None,
        f"{COURSE}gradebook/": None,
        f"{COURSE}grades.<slug:format>": None,
        f"{COURSE}roster/": None,
        f"{COURSE}roster/links.<slug:format>": None,
        f"{COURSE}roster/slips/": None,
        f"{COURSE}roster/walk-ins/": None,
        f"{COURSE}{STUDENT}": {"dropped": "yes"},
        f"{COURSE}{STUDENT}export.json": None,
        f"{COURSE}{STUDENT}erase/": {},
        f"{COURSE}{STUDENT}grades/<int:pk>/": {"override": "", "score": 1, "reason": "Why"},
        f"{COURSE}platform/": {"columns": "no"},
        f"{COURSE}links/": None,
    },
    "course's own instructors": {f"{COURSE}copy/": {"title": "Next"}},
    "server's own instructors": {"instructor/courses/new/": {"title": "New", "lessons": "none"}},
    "administrators": {
        "instructor/platforms/": _PLATFORM,
        "instructor/platforms/<int:pk>/": {"active": "no"},
    },
    "course's students": {
        OWN: None,
        f"{OWN}live/": None,
        f"{OWN}{ACTIVITY}": {},
        f"{OWN}sign-out/": {},
    },
    # A secret or a platform's signature opens these. tests/lti and tests/courses try good ones.
    "bearer": {
        **dict.fromkeys(("student/<str:token>/", "lti/register/<str:token>/")),
        **dict.fromkeys(("lti/login/", "lti/launch/", "lti/enter/", "lti/window/")),
    },
    "everyone": dict.fromkeys(("lti/keys/", "own-window/")),
}
