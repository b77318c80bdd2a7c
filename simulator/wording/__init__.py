"""Words for the exchange's events, in the active language. No rule is decided here."""
