"""The articles as data, and their pages. Knows nothing of the simulator."""
