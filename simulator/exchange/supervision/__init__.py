"""What the supervisor does: limits and roles, emergency powers, reports and announcements."""
