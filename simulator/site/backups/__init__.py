"""One file that holds an installation: a zip of its rows, its key and its imported wording.

Rows are stored as JSON, one a line, with the list of migrations that gave them their shape. So a
backup needs no client program, a later release can read it, and so can the other kind of database.
"""
