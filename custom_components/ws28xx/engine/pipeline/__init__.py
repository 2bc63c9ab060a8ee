"""The way of a frame, in the order of these files: draw, fade, layers, levels, limit, send."""
