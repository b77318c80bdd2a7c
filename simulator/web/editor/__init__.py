"""Writing a lesson in forms."""
