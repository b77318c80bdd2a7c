#!/usr/bin/env python
"""Fourchette's command line, in a checkout."""

import os
import sys

from simulator.__main__ import SETTINGS, run

if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", SETTINGS)
    run(sys.argv)
