"""An order's way in: entry, changes, quotes, triggered stops and the preview."""
