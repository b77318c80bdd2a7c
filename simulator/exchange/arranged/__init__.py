"""Trades that two parties arrange: 6369(2)(f), and 6380a to 6380e."""
