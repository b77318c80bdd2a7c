"""What differs between a checkout and a copy that pip installed."""

import os
import sys
from pathlib import Path

VERSION = "0.1.0"

_HERE = Path(__file__).resolve().parent
IS_CHECKOUT = not (_HERE / "templates").is_dir()
FOLDER = _HERE.parents[1] if IS_CHECKOUT else _HERE  # holds templates/ and static/


def command() -> str:
    """What to type before `serve` or `restore`, for messages that give advice."""
    if not IS_CHECKOUT:
        return "fourchette"
    python = Path(sys.executable)
    return f"{python.relative_to(FOLDER) if python.is_relative_to(FOLDER) else 'python'} manage.py"


def classroom_command() -> str:
    if IS_CHECKOUT and "MAKELEVEL" in os.environ:  # which make gives to whatever it starts
        return "make run HOST=0.0.0.0"
    return f"{command()} serve --host 0.0.0.0"
