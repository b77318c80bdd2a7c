"""The rulebook's pages that need the simulator: its lessons, and why an order was refused."""
