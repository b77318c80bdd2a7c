"""Reading the parts of a scenario file. The format is in docs/scenario-format.md."""
