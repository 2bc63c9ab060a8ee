import math

import numpy as np
import pytest

from custom_components.ws28xx.engine.chips import CHIPS
from custom_components.ws28xx.engine.outputs.decoder import Chain
from custom_components.ws28xx.engine.outputs.encoding import Encoder, Transfer
from custom_components.ws28xx.engine.outputs.virtual import VirtualDriver
from tests.layouts import parsed_strip

ONE_WIRE = [key for key, chip in CHIPS.items() if not chip.clocked]


def real_clock_hz(asked_hz, core_mhz, running_mhz=None):
    """Divide as the Pi's driver does: round up, then up to even."""
    divider = math.ceil(core_mhz * 1e6 / asked_hz)
    return (running_mhz or core_mhz) * 1e6 / (divider + divider % 2)


def foreign(frame, zero, one, padding=300):
    bits = "".join(one if bit else zero for bit in np.unpackbits(frame))
    return np.packbits(np.array(list(bits), np.uint8)).tobytes() + bytes(padding)


@pytest.mark.parametrize("core_mhz", [200, 250, 400, 500, 550])
@pytest.mark.parametrize("chip", CHIPS)
def test_any_frame_survives_the_wire_inside_the_datasheets_windows(chip, core_mhz):
    random = np.random.default_rng([core_mhz, *chip.encode()])
    for pixels in (1, 2, 1024, *random.integers(3, 400, 12).tolist()):
        strip = parsed_strip(chip=chip, pixels=pixels)
        encoder, chain = Encoder(strip), Chain(strip.chip, pixels)
        shape = pixels, len(strip.order)
        for frame in (random.integers(0, 256, shape), np.full(shape, 255), np.zeros(shape)):
            wire = encoder.encode(frame.astype(np.uint8)).tobytes()
            reading = chain.receive(wire, real_clock_hz(encoder.transfer.clock_hz, core_mhz))
            assert reading.faults == []
            assert (reading.frame == frame).all()


def test_a_known_pixel_gives_known_bytes():
    wire = Encoder(parsed_strip(pixels=1)).encode(np.array([[0x80, 0x01, 0xFF]], np.uint8))
    assert wire.tobytes() == bytes(118) + bytes.fromhex("c8888888 8888888c cccccccc") + bytes(118)


@pytest.mark.parametrize("chip", ONE_WIRE)
def test_the_line_is_low_for_a_latch_before_the_data_too(chip):
    strip = parsed_strip(chip=chip, pixels=1)
    encoder = Encoder(strip)
    wire = encoder.encode(np.zeros((1, len(strip.order)), np.uint8))
    assert np.flatnonzero(wire)[0] * 8e6 / encoder.transfer.clock_hz >= strip.chip.latch_us


@pytest.mark.parametrize(
    ("chip", "zero", "one", "clock_hz", "faults"),
    [
        ("ws2811", "100", "110", 2_400_000, ["T0H is 417 ns", "T1L is 417 ns"]),
        ("ws2811", "1000", "1100", 2_600_000, ["T0H is 385 ns", "T0L is 1154 ns"]),
        ("ws2811", "11000000", "11111100", 6_500_000, ["T1L is 308 ns"]),
        ("ws2812b", "1000", "1100", 3_125_000, ["T1H is 640 ns"]),
        ("ws2805", "1000", "1100", 3_333_333, ["the period is 1200 ns"]),
    ],
)
def test_the_decoder_rejects_wrong_encodings(chip, zero, one, clock_hz, faults):
    frame = np.full(len(CHIPS[chip].order), 0x5A, np.uint8)
    reading = Chain(CHIPS[chip], 1).receive(foreign(frame, zero, one), clock_hz)
    assert [fault.partition(",")[0] for fault in reading.faults] == faults


def test_the_decoder_accepts_another_right_encoding():
    frame = np.array([1, 128, 77], np.uint8)
    reading = Chain(CHIPS["ws2811"], 1).receive(foreign(frame, "11000000", "11110000"), 6_400_000)
    assert (reading.faults, reading.frame.tolist()) == ([], [[1, 128, 77]])


def test_an_idling_pi_4_core_turns_zeros_into_ones():
    wire = Encoder(parsed_strip(pixels=1)).encode(np.zeros((1, 3), np.uint8)).tobytes()
    reading = Chain(CHIPS["ws2811"], 1).receive(wire, real_clock_hz(3_125_000, 500, 200))
    assert reading.frame.tolist() == [[255, 255, 255]]
    assert reading.faults


def test_data_without_a_latch_is_not_shown():
    wire = foreign(np.full(3, 9, np.uint8), "1000", "1100", padding=100)
    reading = Chain(CHIPS["ws2811"], 1).receive(wire, 3_125_000)
    assert reading.frame.tolist() == [[0, 0, 0]]
    assert reading.faults == ["no low of 280 us latches the data"]


def test_a_pause_inside_a_frame_puts_the_rest_on_the_first_pixel():
    first, second = (foreign(np.full(3, value, np.uint8), "1000", "1100") for value in (1, 2))
    reading = Chain(CHIPS["ws2811"], 2).receive(first + second, 3_125_000)
    assert reading.frame.tolist() == [[2, 2, 2], [0, 0, 0]]


def test_the_decoder_rejects_a_clock_above_25_mhz():
    assert "above 25,000,000 Hz" in Chain(CHIPS["ws2801"], 1).receive(b"abc", 31e6).faults[0]


def test_invert_flips_the_wire_and_not_the_light():
    strip = parsed_strip(chip="ws2801", pixels=1, invert=True)
    frame = np.array([[0, 1, 255]], np.uint8)
    assert Encoder(strip).encode(frame).tolist() == [255, 254, 0]
    virtual = VirtualDriver(strip)
    virtual.write(frame)
    assert virtual.read_back().tolist() == [[0, 1, 255]]


@pytest.mark.parametrize(
    ("timing", "clock_hz", "reports"), [("long_one", 3_125_000, 1), ("slow", 1_562_500, 0)]
)
def test_the_variants_decode_and_a_short_low_is_reported_once(timing, clock_hz, reports, caplog):
    strip = parsed_strip(pixels=1, timing=timing)
    virtual = VirtualDriver(strip)
    for value in (0x5A, 0xC3):
        virtual.write(np.full((1, 3), value, np.uint8))
        assert virtual.read_back().tolist() == [[value] * 3]
    assert Transfer.of(strip).clock_hz == clock_hz
    assert caplog.text.count("T1L is 320 ns") == len(caplog.records) == reports


@pytest.mark.parametrize(
    ("chip", "pixels"), [("ws2801", 1365), ("ws2811", 321), ("ws2812b", 322), ("ws2805", 193)]
)
def test_the_default_buffer_holds_a_known_number_of_pixels(chip, pixels):
    assert Transfer.of(parsed_strip(chip=chip)).pixels_in(4096) == pixels
