"""A scenario once read: its steps, and the tasks and questions that make it a lesson."""
