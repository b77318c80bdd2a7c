"""Drills: the topics, one drill at a time, and its worked solution."""
