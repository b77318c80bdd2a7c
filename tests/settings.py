"""The real settings, on a data folder that is thrown away."""

import atexit
import os
import shutil
import tempfile

_folder = tempfile.mkdtemp(prefix="fourchette-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
os.environ["FOURCHETTE_DATA"] = _folder

from simulator.site.settings import *  # noqa: E402, F403
from simulator.site.settings import DATA_FOLDER, DATABASES  # noqa: E402

# On disk, because the journal writes from a thread of its own.
DATABASES["default"]["TEST"] = {"NAME": DATA_FOLDER / "test.sqlite3"}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
