"""Reads the official wording out of a circular: lines, then printings, then paragraphs."""
