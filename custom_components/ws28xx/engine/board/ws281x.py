"""Whether the package rpi_ws281x is there, and knows this board."""

import ctypes
import importlib.util

MODULE = "_rpi_ws281x"


class LibraryError(Exception):
    """Says, in words for the user, why the package cannot be used."""


def load_library() -> ctypes.CDLL:
    """Load the extension as a plain library, whose calls release the GIL as its own do not."""
    spec = importlib.util.find_spec(MODULE)
    try:
        if spec and spec.origin:
            return ctypes.CDLL(spec.origin)
    except OSError as err:
        raise LibraryError(f"the Python package rpi_ws281x does not load: {err}") from err
    raise LibraryError("PWM needs the Python package rpi_ws281x, which is not installed. Use SPI")


def peripherals_address() -> int:
    """Ask the library where this board has its peripherals."""
    detect = load_library().rpi_hw_detect
    # Its rpi_hw_t begins with the type, the revision and this address.
    detect.restype = ctypes.POINTER(ctypes.c_uint32)
    if not (board := detect()):
        raise LibraryError(
            "rpi_ws281x does not support this board: it knows the Pi 1 to 4, and in a container "
            "only if that is privileged. Use SPI"
        )
    return int(board[2])


def require_support() -> None:
    """Raise a `LibraryError` unless the package loads and knows this board."""
    peripherals_address()
