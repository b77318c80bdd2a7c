"""The simulator's released names that have since moved. They work, with a warning.

This package is tables and thin wrappers. `simulator/__init__.py` installs it, and nothing else
may import it. docs/python-api.md lists the names to use instead.
"""

from rulebook.compat.finder import OldNames
from simulator.compat.members import ATTRIBUTES, KEYWORDS
from simulator.compat.modules import MODULES
from simulator.compat.names import NAMES

OLD_NAMES = OldNames(MODULES, NAMES, ATTRIBUTES, KEYWORDS)
