"""A reader for each kind of spreadsheet. Each gives the sheets' cells as they are shown."""
