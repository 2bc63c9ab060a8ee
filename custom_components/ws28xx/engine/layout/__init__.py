"""The layout document: its model, and the geometry that follows from it."""
