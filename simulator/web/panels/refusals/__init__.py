"""The refusal card, and the preview of an order's checks."""
