"""The live panels of the desk and the projector."""
