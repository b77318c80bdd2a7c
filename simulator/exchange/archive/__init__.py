"""What the exchange remembers: requests, trades and positions. The older ones are packed."""
