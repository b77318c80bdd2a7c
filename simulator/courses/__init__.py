"""A term's course: its roster, its activities, and the gradebook that joins the two."""
