"""What makes a scenario a lesson: tasks, questions and scores. See docs/lessons.md."""
