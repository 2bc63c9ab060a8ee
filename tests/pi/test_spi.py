"""The real spidev extension, and the kernel's own spidev and spi-bcm2835."""

from itertools import groupby

import pytest

from custom_components.ws28xx.engine.chips import CHIPS
from custom_components.ws28xx.engine.outputs.decoder import Chain
from tests.pi.cases import MOST_PIXELS, PIXELS, STRIPS, frames
from tests.pi.machine import BUFSIZ

CORE_HZ = 400_000_000
# The core's rate over the clock that we ask for, rounded up to an even number.
DIVIDERS = {
    "ws2801": 400,
    "ws2801 at 25 MHz": 16,
    "ws2801 at 3 MHz": 134,
    "ws2811": 128,
    "ws2811 slow": 256,
    "ws2805": 128,
    "ws2812b": 132,
    "ws2813": 128,
    "ws2815": 128,
    "sk6812": 128,
    "ws2814": 128,
}


def shown(transfers, chip, pixels=PIXELS, timing="standard"):
    """Decode each transfer at the clock that the driver really set."""
    chain = Chain(CHIPS[chip], pixels, slow=timing == "slow")
    readings = [chain.receive(bytes(t.data), CORE_HZ / t.divider) for t in transfers]
    assert [fault for reading in readings for fault in reading.faults] == []
    return [reading.frame.tolist() for reading in readings]


def given(chip, pixels=PIXELS):
    return [frame.tolist() for frame in frames(chip, pixels)]


def test_the_kernel_divides_a_core_clock_of_400_mhz(pi):
    assert pi("machine").value["core_hz"] == CORE_HZ


@pytest.mark.parametrize("name", STRIPS)
def test_each_frame_is_one_transfer_that_the_chips_read_within_their_windows(pi, name):
    sent, chip = pi(f"send {name}"), STRIPS[name]["chip"]
    assert sent.value is None
    assert shown(sent.transfers, chip, timing=STRIPS[name].get("timing")) == given(chip)


@pytest.mark.parametrize("name", STRIPS)
def test_the_driver_sets_the_expected_divider_and_mode_0(pi, name):
    assert {(t.divider, t.mode) for t in pi(f"send {name}").transfers} == {(DIVIDERS[name], 0)}


def test_the_mode_and_clock_that_another_program_left_are_replaced(pi):
    transfers = pi("send after another program").transfers
    assert [(t.divider, t.mode) for t in transfers] == [(800, 3), (128, 0), (128, 0)]


@pytest.mark.parametrize(("chip", "pixels"), MOST_PIXELS.items())
def test_a_frame_that_fills_bufsiz_is_still_one_transfer(pi, chip, pixels):
    transfers = pi(f"fill {chip}").transfers
    assert shown(transfers, chip, pixels) == given(chip, pixels)
    assert BUFSIZ - 4 <= len(transfers[0].data) <= BUFSIZ


@pytest.mark.parametrize(
    ("chip", "size"), [("ws2801", "6,003"), ("ws2811", "6,008"), ("ws2805", "6,016")]
)
def test_one_pixel_more_sends_nothing_and_the_error_names_bufsiz(pi, chip, size):
    sent = pi(f"overfill {chip}")
    assert f"a frame of {size} bytes is larger than spidev's bufsiz" in sent.value
    assert sent.transfers == []


def test_a_user_without_permission_is_told_so(pi):
    assert pi("send as nobody").value == "cannot open /dev/spidev0.0: Permission denied"


def test_a_bus_that_goes_while_it_is_open_is_named(pi):
    error = pi("send as the bus goes").value
    assert error == "cannot write to /dev/spidev0.0: its SPI bus was turned off"


def test_the_test_command_lights_each_output_then_the_marks_and_ends_dark(pi):
    run = pi("pattern")
    status, output = run.value
    assert status == 0, output
    pictures = [picture for picture, _ in groupby(shown(run.transfers, "ws2805", 12))]
    red, green, blue, warm, cold = ([48 * (n == lit) for n in range(5)] for lit in range(5))
    dark = [0] * 5
    assert pictures[-7:] == [
        *([color] * 12 for color in (red, green, blue, warm, cold)),
        [green, *[dark] * 8, blue, dark, red],
        [dark] * 12,
    ]
