import re

import numpy as np
import pytest

from custom_components.ws28xx.engine.board.bit_time import BitTime, bit_ns
from tests.command import run

SHORT, LONG = 8192, 32_768


def pairs(rng, real_ns, late_s):
    """Time 20 pairs, each write with 80 us of overhead and what a loaded machine adds."""
    wire_s = np.outer(np.broadcast_to(real_ns, 20), [SHORT, LONG]) * 1e-9
    return (wire_s + rng.normal(80e-6, 15e-6, (20, 2)) + late_s).tolist()


NOISES = {
    "small delays": lambda rng: rng.exponential(0.0003, (20, 2)),
    "large delays": lambda rng: rng.exponential(0.004, (20, 2)),
    "some writes held up": lambda rng: rng.uniform(0, 0.02, (20, 2)) * (rng.random((20, 2)) < 0.3),
    "only the long ones, all alike": lambda rng: np.array([0, rng.uniform(0.001, 0.01)]),
    "all, by another thread's turn": lambda rng: np.array([0.005, 0.005]),
    "up to the next tick": lambda rng: 0.004 - np.array([SHORT, LONG]) * 320e-9 % 0.004,
}


@pytest.mark.parametrize("real_ns", [200, 320, 512, 800])
def test_a_quiet_machine_gives_the_bit_time_within_1_percent(real_ns):
    rng = np.random.default_rng(real_ns)
    assert bit_ns(pairs(rng, real_ns, 0), SHORT, LONG) == pytest.approx(real_ns, rel=0.01)


def test_a_clock_that_is_slow_a_third_of_the_time_counts_as_slow():
    real_ns = np.where(np.arange(20) % 3, 320, 512)
    assert bit_ns(pairs(np.random.default_rng(0), real_ns, 0), SHORT, LONG) == pytest.approx(
        512, abs=5
    )


@pytest.mark.parametrize("noise", NOISES)
def test_noise_never_looks_like_a_wrong_clock(noise):
    rng = np.random.default_rng(1)
    for _ in range(2000):
        found = bit_ns(pairs(rng, 320, NOISES[noise](rng)), SHORT, LONG)
        assert BitTime(320, found, found, was_idle=True).wrong is None


def doctor(tmp_path, kernel, *flags):
    """Ask until the machine that runs the tests is quiet enough for an answer."""
    for _ in range(15):
        status, output, _ = run(tmp_path, "doctor", *flags, env=kernel.env)
        if times := re.search(
            r"A bit on /dev/spidev0.0: (\d+) ns when idle.* (\d+) ns when busy", output
        ):
            return status, [int(time) for time in times.groups()], output
    raise AssertionError(output)


@pytest.fixture
def unreadable(kernel):
    """Hide the firmware, as a container does."""
    kernel.path("/dev/vcio").unlink()
    return kernel


def test_a_steady_clock_ends_the_guess_and_the_strip_sees_only_a_low_line(tmp_path, unreadable):
    status, times, output = doctor(tmp_path, unreadable)
    assert (status, times) == (0, pytest.approx([320, 320], rel=0.04)), output
    messages = unreadable.transfers("/dev/spidev0.0.messages")
    assert {(m.rate, m.bits, m.data) for m in messages} == {
        (3_125_000, 8, bytes(size)) for size in (1024, 4096)
    }


@pytest.mark.parametrize(
    ("file", "wanted"), [("percent", [512, 512]), ("idle_percent", [512, 320])]
)
def test_a_slow_or_changing_clock_is_named_with_the_pulse_that_results(
    tmp_path, kernel, file, wanted
):
    kernel.put(f"/dev/spidev0.0.{file}", "160")
    status, times, output = doctor(tmp_path, kernel)
    assert (status, times) == (1, pytest.approx(wanted, rel=0.04))
    assert f"idle, a zero's pulse was measured at {times[0]} ns in place of 320" in output
    assert (
        "needs 220 to 380 ns, so the strip may flicker or turn white. Add core_freq=500" in output
    )


def test_a_loaded_machine_raises_nothing_and_keeps_the_guess(tmp_path, unreadable):
    unreadable.put("/dev/spidev0.0.noise_us", "15000")
    output = run(tmp_path, "doctor", env=unreadable.env)[1]
    assert ("unclear when idle" in output, "was measured" in output) == (True, False)
    assert "It cannot be read from here" in output


def test_a_ws2801_which_would_go_dark_is_not_timed(tmp_path, kernel):
    assert run(tmp_path, "doctor", "--chip=ws2801", env=kernel.env)[0] == 0
    assert not kernel.transfers("/dev/spidev0.0.messages")
