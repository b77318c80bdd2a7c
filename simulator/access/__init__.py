"""Who gets in: limits on guessing, and instructors' accounts. It knows nothing of markets."""
