"""Where frames go. Adding an output is adding a file."""
