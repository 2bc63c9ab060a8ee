"""The way of a frame: draw (with flashes), fade, layers, levels, limit, pace, send."""
