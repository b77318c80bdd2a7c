"""What the supervisor does: limits and roles, emergency powers and announcements."""
