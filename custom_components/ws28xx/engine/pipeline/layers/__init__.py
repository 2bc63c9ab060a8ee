"""What lies over what on a strip: lights, captions, streams, alerts, and then marks."""
