"""Home Assistant's side of the sound: its status, and the client for Sendspin."""
