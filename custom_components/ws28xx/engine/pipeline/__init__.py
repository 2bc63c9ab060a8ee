"""The way of a frame, in the order of the files: draw, fade, layers, levels, limit, pace, send."""
