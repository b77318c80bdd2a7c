"""What the test database's files hold."""

import subprocess
import sys
from pathlib import Path

from django.db import connection

_CAT = "import sys\nfor f in sys.argv[1:]: sys.stdout.buffer.write(open(f, 'rb').read())"


def stored_bytes():
    """Read by another process, since closing a file in this one would drop SQLite's locks."""
    database = Path(connection.settings_dict["NAME"])
    files = database.parent.glob(f"{database.name}*")
    return subprocess.check_output([sys.executable, "-c", _CAT, *files])
