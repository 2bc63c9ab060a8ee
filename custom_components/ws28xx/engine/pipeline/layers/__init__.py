"""What lies over what on a strip: lights, then streams, then alerts, then marks."""
