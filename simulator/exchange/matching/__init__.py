"""Trading: the plan of what an order would do, its fills, and the auction."""
