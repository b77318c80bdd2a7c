"""LTI 1.3, on pylti1p3next: launches, Deep Linking, grades, rosters and registration."""
