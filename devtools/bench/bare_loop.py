"""The least that a numpy program does to send a moving gradient over DDP at 60 fps.

Run as `python bare_loop.py PIXELS PORT...`. It has no gamma, fade, layer, budget or status.
"""

import socket
import struct
import sys
import time

import numpy as np

_FPS, _STEPS, _PAYLOAD = 60, 1024, 1440


def main(pixels: int, *ports: int) -> None:
    """Send each port a gradient of its own, until killed."""
    angles = (np.arange(_STEPS)[:, None] / _STEPS + np.arange(3) / 3) * 2 * np.pi
    wheel = (127.5 + 127.5 * np.sin(angles)).astype(np.uint8)
    places = np.arange(pixels) * _STEPS // pixels
    sockets = [socket.socket(type=socket.SOCK_DGRAM) for _ in ports]
    for sending, port in zip(sockets, ports, strict=True):
        sending.connect(("127.0.0.1", port))
    while True:
        time.sleep(-time.monotonic() % (1 / _FPS))
        shift = int(time.monotonic() / 8 * _STEPS)
        for number, sending in enumerate(sockets):
            data = wheel.take((places + shift + number) & (_STEPS - 1), axis=0).tobytes()
            for at in range(0, len(data), _PAYLOAD):
                part = data[at : at + _PAYLOAD]
                flags = 0x41 if at + _PAYLOAD >= len(data) else 0x40
                sending.send(struct.pack(">BBBBIH", flags, 0, 0x0B, 1, at, len(part)) + part)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
