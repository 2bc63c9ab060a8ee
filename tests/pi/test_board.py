"""Board detection and its advice, on a real kernel's /proc, /sys and /dev."""

import pytest

from tests.pi.cases import MOST_PIXELS
from tests.pi.machine import BUFSIZ


def errors(outcome):
    _, output = outcome.value
    return [line.strip() for line in output.splitlines() if "Error" in line]


def test_the_board_is_found_to_be_a_pi_3_outside_any_container(pi):
    board = pi("board").value
    assert (board.model, board.generation, board.is_yellow) == ("Raspberry Pi 3 Model B", 3, False)
    assert board.install.name == "HOST"


def test_the_bus_its_dma_channel_and_bufsiz_are_found(pi):
    board = pi("board").value
    assert board.kernel_nodes == board.usable_nodes == board.spi_devices == ("/dev/spidev0.0",)
    assert (board.bus_has_dma, board.bufsiz) == ({0: True}, BUFSIZ)


def test_without_vcio_or_config_txt_the_core_clock_is_not_guessed(pi):
    board = pi("board").value
    assert (board.core_clock_pinned, board.pinning_lines) == (None, ("core_freq=250",))


@pytest.mark.parametrize(("chip", "pixels"), MOST_PIXELS.items())
def test_the_doctor_draws_the_line_at_the_same_pixel_as_the_kernel(pi, chip, pixels):
    assert errors(pi(f"doctor full {chip}")) == []
    (error,) = errors(pi(f"doctor overfull {chip}"))
    assert f"spidev allows 6,000 ({pixels:,} pixels). Add spidev.bufsiz=65536" in error


def test_the_doctor_tells_a_user_without_permission_to_join_the_group(pi):
    (error,) = errors(pi("doctor as nobody"))
    assert "no permission to use /dev/spidev0.0. Run sudo usermod -aG spi" in error


def test_the_doctor_tells_how_to_turn_on_a_bus_that_is_off(pi):
    (error,) = errors(pi("doctor without a bus"))
    assert "SPI bus 0 is off. Add dtparam=spi=on to /boot/firmware/config.txt" in error
