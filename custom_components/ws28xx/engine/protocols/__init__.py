"""Packet formats, which inputs and outputs share."""
