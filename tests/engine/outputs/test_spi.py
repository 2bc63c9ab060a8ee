"""The real spidev extension, with only the kernel replaced."""

import errno
from itertools import pairwise
import sys
from unittest.mock import patch

import numpy as np
import pytest

from custom_components.ws28xx.engine.outputs.base import OutputError
from custom_components.ws28xx.engine.outputs.spi import SpiDriver
from tests.layouts import SPI0, parsed_strip, strip
from tests.wire import decoded

DEVICE = SPI0["device"]


@pytest.mark.parametrize(
    ("chip", "channels", "clock_hz"),
    [("ws2801", 3, 1_000_000), ("ws2811", 3, 3_125_000), ("ws2805", 5, 3_125_000)],
)
def test_each_frame_is_one_write_in_mode_0(kernel, drive, chip, channels, clock_hz):
    frames = np.random.default_rng(1).integers(0, 256, (3, 1500, channels)).tolist()
    assert not drive([strip(chip=chip, pixels=1500, output=SPI0)], [(0, f) for f in frames])
    transfers = kernel.transfers(DEVICE)
    assert [decoded(transfer, chip, 1500) for transfer in transfers] == frames
    assert {(t.mode, t.bits, t.rate) for t in transfers} == {(0, 8, clock_hz)}


def test_a_ws2801_gets_its_clock_and_a_millisecond_of_quiet(kernel, drive):
    fast = strip(chip="ws2801", pixels=1, output=SPI0, clock_hz=25_000_000)
    assert not drive([fast], [(0, [[1, 2, 3]])] * 20)
    transfers = kernel.transfers(DEVICE)
    assert [transfer.rate for transfer in transfers] == [25_000_000] * 20
    assert min(b.time_s - a.time_s for a, b in pairwise(transfers)) >= 0.001


def test_a_frame_larger_than_bufsiz_is_never_split(kernel, drive):
    kernel.put("/sys/module/spidev/parameters/bufsiz", "4096")
    error = drive([strip(pixels=322, output=SPI0)], [(0, [[0, 0, 0]] * 322)])
    assert "4,100 bytes is larger than spidev's bufsiz" in error
    assert kernel.transfers(DEVICE) == []


def test_a_frame_that_the_kernel_would_cut_is_refused(drive):
    assert "Split it over two buses" in drive([strip(pixels=6000, output=SPI0)], [])


def test_a_missing_device_is_named(kernel, drive):
    kernel.path(DEVICE).unlink()
    assert drive([strip(output=SPI0)], []) == f"cannot open {DEVICE}: No such file or directory"


@pytest.mark.parametrize(
    ("number", "cause"),
    [(errno.EIO, "Input/output error"), (errno.ESHUTDOWN, "its SPI bus was turned off")],
)
def test_a_failed_write_is_named(kernel, drive, number, cause):
    kernel.put(f"{DEVICE}.errno", str(number))
    error = drive([strip(pixels=1, output=SPI0)], [(0, [[0, 0, 0]])])
    assert error == f"cannot write to {DEVICE}: {cause}"


def test_spidev_is_found_once_it_is_installed_into_a_new_folder(tmp_path, monkeypatch):
    wired, folder = parsed_strip(output=SPI0), tmp_path / "deps"
    monkeypatch.setattr(sys, "path", [str(folder)])
    with patch.dict(sys.modules):
        sys.modules.pop("spidev", None)
        with pytest.raises(OutputError, match="spidev is not installed"):
            SpiDriver(wired)
        folder.mkdir()
        (folder / "spidev.py").write_text("from unittest.mock import Mock as SpiDev")
        SpiDriver(wired).close()
        assert sys.modules["spidev"].__file__ == str(folder / "spidev.py")
