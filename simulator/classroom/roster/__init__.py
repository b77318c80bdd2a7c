"""A class list, from a file to seats: `reading`, then `layout`, `students` and `seating`."""
