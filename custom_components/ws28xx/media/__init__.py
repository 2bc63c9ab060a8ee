"""Images from Home Assistant's media, and the colours of what is playing."""
