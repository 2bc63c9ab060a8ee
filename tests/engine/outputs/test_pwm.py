"""The real rpi_ws281x extension, with only the kernel and the peripherals replaced."""

import numpy as np
import pytest

from custom_components.ws28xx.engine.chips import CHIPS
from custom_components.ws28xx.engine.outputs.decoder import Chain
from devtools.fake_kernel import PI_3, PI_4, PI_5, FakeKernel
from tests.layouts import strip

CRYSTAL_HZ = {PI_3: 19_200_000, PI_4: 54_000_000}


def on(gpio, name="Kitchen", **fields):
    return strip(name, output={"type": "pwm", "gpio": gpio}, **fields)


def random_frame(pixels, channels):
    return np.random.default_rng(pixels).integers(0, 256, (pixels, channels)).tolist()


def read(kernel, gpio, chip, pixels, revision=PI_4, **mode):
    """Serialise the last DMA transfer as the peripheral does. PWM's channels take turns."""
    transfer = kernel.transfers("/dev/pcm" if gpio == 21 else "/dev/pwm")[-1]
    words = np.frombuffer(transfer.data, "<u4")
    if gpio != 21:
        words = words[gpio % 2 :: 2]
    idle = bytes(200)
    line = words.astype(">u4").tobytes() + idle
    return Chain(CHIPS[chip], pixels, **mode).receive(line, CRYSTAL_HZ[revision] / transfer.rate)


@pytest.mark.parametrize("gpio", [12, 13, 18, 19, 21])
@pytest.mark.parametrize(("chip", "pixels"), [("ws2811", 7), ("ws2805", 1), ("ws2805", 301)])
def test_pixels_of_any_size_arrive_on_every_pin(kernel, drive, gpio, chip, pixels):
    frame = random_frame(pixels, len(CHIPS[chip].order))
    assert not drive([on(gpio, chip=chip, pixels=pixels)], [(0, frame)])
    assert read(kernel, gpio, chip, pixels).frame.tolist() == frame


@pytest.mark.parametrize("revision", [PI_3, PI_4])
def test_only_the_low_of_a_one_is_outside_the_ws2811s_windows(kernel, drive, revision):
    FakeKernel(kernel.root, revision=revision)
    assert not drive([on(18, pixels=9)], [(0, random_frame(9, 3))])
    faults = read(kernel, 18, "ws2811", 9, revision).faults
    assert [fault[:3] for fault in faults] == ["T1L"]


def test_both_pwm_channels_and_pcm_run_together(kernel, drive):
    wired = [(18, "ws2805", 33), (13, "ws2811", 50), (21, "ws2805", 10)]
    frames = [random_frame(pixels, len(CHIPS[chip].order)) for _, chip, pixels in wired]
    strips = [on(gpio, f"S{gpio}", chip=chip, pixels=pixels) for gpio, chip, pixels in wired]
    assert not drive(strips, list(enumerate(frames)))
    assert [read(kernel, *wiring).frame.tolist() for wiring in wired] == frames


def test_an_unsupported_board_gives_an_error_and_a_clean_exit(kernel, drive):
    FakeKernel(kernel.root, revision=PI_5)
    assert "does not support this board" in drive([on(18, pixels=1)], [(0, [[1, 2, 3]])])


def test_a_failed_start_gives_an_error_and_a_clean_exit(kernel, drive):
    kernel.path("/dev/mem").unlink()
    assert "It needs root, /dev/mem" in drive([on(18, pixels=1)], [(0, [[1, 2, 3]])])


@pytest.mark.parametrize(("revision", "channels"), [(PI_3, [10, 14]), (PI_4, [10, 9])])
def test_dma_channels_are_those_that_the_kernel_reaches_last(kernel, drive, revision, channels):
    FakeKernel(kernel.root, revision=revision)
    strips = [on(18, pixels=1), on(21, "Hall", pixels=1)]
    assert not drive(strips, [(0, [[1, 2, 3]]), (1, [[4, 5, 6]])])
    assert [kernel.transfers(device)[-1].mode for device in ("/dev/pwm", "/dev/pcm")] == channels


@pytest.mark.parametrize("revision", [PI_3, PI_4])
def test_slow_has_both_highs_inside_the_400_khz_windows(kernel, drive, revision):
    FakeKernel(kernel.root, revision=revision)
    frame = random_frame(9, 3)
    assert not drive([on(18, pixels=9, timing="slow")], [(0, frame)])
    reading = read(kernel, 18, "ws2811", 9, revision, slow=True)
    assert reading.frame.tolist() == frame
    assert [fault[:3] for fault in reading.faults] == ["T0L", "T1L"]
