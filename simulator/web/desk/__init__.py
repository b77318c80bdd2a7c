"""The supervisor's desk, and the projector."""
