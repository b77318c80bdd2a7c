"""The articles as data, and their pages. Knows nothing of the simulator."""

from rulebook.compat import OLD_NAMES

OLD_NAMES.install()
