"""The live parts of the screens, as HTML fragments by the id of the element that they fill."""
