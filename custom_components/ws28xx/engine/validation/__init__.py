"""Whether a document is a layout, and whether a board can drive it."""
