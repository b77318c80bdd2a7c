"""The articles and what surrounds them, loaded from `data/`."""
