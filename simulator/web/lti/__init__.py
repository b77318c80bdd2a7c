"""Where learning platforms meet Fourchette: the routes of LTI, frames, and their own pages."""
