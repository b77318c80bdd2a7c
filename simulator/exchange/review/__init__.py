"""The review of an erroneous trade: 6381 and 6663."""
