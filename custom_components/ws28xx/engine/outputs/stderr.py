"""Keeps a C library that is tried again and again from filling the log."""

from collections.abc import Iterator
import contextlib
import os
import threading

_STDERR = 2
_LOCK = threading.Lock()


@contextlib.contextmanager
def only_new_lines(said: set[bytes]) -> Iterator[None]:
    """Hold back what is printed meanwhile, then pass on the lines not in `said`, and add them."""
    with _LOCK, os.fdopen(os.memfd_create("stderr"), "rb") as held:
        real = os.dup(_STDERR)
        os.dup2(held.fileno(), _STDERR)
        try:
            yield
        finally:
            os.dup2(real, _STDERR)
            os.close(real)
            held.seek(0)
            for line in held:
                if line not in said:
                    said.add(line)
                    os.write(_STDERR, line)
