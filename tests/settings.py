"""The real settings, on a data folder that is thrown away."""

import atexit
import os
import shutil
import tempfile

_folder = tempfile.mkdtemp(prefix="fourchette-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
# A shell that is set up for a real installation must not point the tests at it.
for _name in list(os.environ):
    if _name.startswith("FOURCHETTE_") and not _name.startswith("FOURCHETTE_REQUIRE_"):
        del os.environ[_name]
for _name in ("DATABASE_URL", "REDIS_URL"):
    os.environ.pop(_name, None)
os.environ["FOURCHETTE_DATA"] = _folder

from simulator.site.settings import *  # noqa: E402, F403
from simulator.site.settings import DATA_FOLDER, DATABASES  # noqa: E402

# On disk, because the journal writes from a thread of its own.
DATABASES["default"]["TEST"] = {"NAME": DATA_FOLDER / "test.sqlite3"}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
