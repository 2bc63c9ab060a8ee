"""Fixtures for all tests."""

import asyncio.constants
import socket

import pytest

from devtools.fake_kernel import FakeKernel
from devtools.hass import free_port
from tests.rig import Rig

# The loop's debug mode keeps a stack for every callback, which took half of the tests' time.
asyncio.constants.DEBUG_STACK_DEPTH = 1


@pytest.fixture
def rig():
    rig = Rig()
    yield rig
    rig.engine.close()


@pytest.fixture
def kernel(tmp_path):
    """Make up a Pi 4 with two SPI buses."""
    kernel = FakeKernel(tmp_path / "kernel")
    for node in ("0.0", "0.1", "1.0"):
        kernel.put(f"/dev/spidev{node}")
    yield kernel
    kernel.path("/dev/mem").unlink(missing_ok=True)


@pytest.fixture
def udp(socket_enabled):
    """Give a socket on loopback, and a free port to send to."""
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        sender.bind(("127.0.0.1", 0))
        sender.settimeout(20)
        yield sender, free_port(kind=socket.SOCK_DGRAM)
