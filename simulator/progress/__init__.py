"""A learner's progress, which needs no account: lessons done, and mastery of each provision."""
