"""The LED engine: turns what should be shown into bytes on a wire.

It knows nothing of Home Assistant, and runs on Python 3.11 and later.
"""

__version__ = "1.1.0"
