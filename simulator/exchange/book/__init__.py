"""One instrument's market: its orders, price levels, limits and implied prices."""
