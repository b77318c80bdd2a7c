"""A training market governed by the price limits of the Bourse de Montréal."""
