"""The live panels that are one participant's own."""
