"""The worked examples on the rule pages."""
