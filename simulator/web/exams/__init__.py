"""Tests: the pages where an instructor sets and follows one, and where a student sits it."""
