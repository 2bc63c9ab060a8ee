"""Finds where pixels are, with a camera of Home Assistant's or from a phone's film."""
