"""A training market governed by the price limits of the Bourse de Montréal."""

from simulator.compat import OLD_NAMES

OLD_NAMES.install()
