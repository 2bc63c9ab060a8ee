"""The sources of sound. Adding one is adding a file, and its class to `SOURCES` in ear.py."""
