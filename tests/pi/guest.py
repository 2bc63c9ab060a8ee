"""Runs on the emulated Pi. It only acts and reports: the tests on the host judge."""

from base64 import b64encode
from contextlib import closing, redirect_stderr, redirect_stdout
from functools import partial
from io import StringIO
import os
from pathlib import Path
import pickle
import platform
import subprocess
import traceback
import zlib

import numpy as np
import spidev

from custom_components.ws28xx.engine.board.detect import detect_board
from custom_components.ws28xx.engine.cli import main
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.outputs.base import OutputError
from custom_components.ws28xx.engine.outputs.spi import SpiDriver
from tests.layouts import SPI0, parsed_strip
from tests.pi.cases import MOST_PIXELS, PIXELS, STRIPS, frames, levels

_NOBODY = 65534
# The kernel's log takes lines of up to 1,024 bytes.
_PIECE = 900


def machine():
    return {
        "processor": platform.machine(),
        "numpy": np.__version__,
        "core_hz": int(Path("/sys/kernel/debug/clk/vpu/clk_rate").read_text()),
    }


def send(chip, pixels=PIXELS, once_open=lambda: None, **fields):
    """Send the chip's frames, and give our error if there is one."""
    try:
        with closing(
            SpiDriver(parsed_strip(chip=chip, pixels=pixels, output=SPI0, **fields))
        ) as spi:
            once_open()
            for frame in frames(chip, pixels):
                spi.write(frame)
    except OutputError as err:
        return str(err)
    return None


def send_after_another_program():
    """Leave other settings behind first, which the kernel keeps when a device is closed."""
    with closing(spidev.SpiDev(0, 0)) as other:
        other.mode, other.max_speed_hz = 3, 500_000
        other.writebytes([1, 2, 3])
    return send("ws2811")


def command(line):
    """Give the status and the output of `ws28xx`, without the time that a new Python takes."""
    with redirect_stdout(StringIO()) as output, redirect_stderr(output):
        return main(line.split()), output.getvalue()


def as_nobody(step):
    os.setresuid(_NOBODY, _NOBODY, 0)
    try:
        return step()
    finally:
        os.setresuid(0, 0, 0)


def remove_the_bus():
    subprocess.run(["rmmod", "spi_bcm2835"], check=True)


def steps():
    yield "machine", machine
    yield "board", detect_board
    for name, fields in STRIPS.items():
        yield f"send {name}", partial(send, **fields)
    yield "send after another program", send_after_another_program
    for chip, pixels in MOST_PIXELS.items():
        yield f"fill {chip}", partial(send, chip, pixels)
        yield f"overfill {chip}", partial(send, chip, pixels + 1)
        yield f"doctor full {chip}", partial(command, f"doctor --chip {chip} --pixels {pixels}")
        yield (
            f"doctor overfull {chip}",
            partial(command, f"doctor --chip {chip} --pixels {pixels + 1}"),
        )
    yield "pattern", partial(command, "test --chip ws2805 --pixels 12 --seconds 0")
    yield "doctor as nobody", partial(as_nobody, partial(command, "doctor"))
    yield "send as nobody", partial(as_nobody, partial(send, "ws2811"))
    for name in EFFECTS:
        yield f"draw {name}", partial(levels, name)
    yield "send as the bus goes", partial(send, "ws2811", once_open=remove_the_bus)
    yield "doctor without a bus", partial(command, "doctor")


def report(*lines):
    """Write to the kernel's log, which is on the console before the write returns."""
    with Path("/dev/kmsg").open("wb", buffering=0) as log:
        log.writelines(f"<2>{line}\n".encode() for line in lines)


if __name__ == "__main__":
    for name, step in steps():
        try:
            value = step()
        except Exception:  # noqa: BLE001 - it fails this step's tests, and the others still run
            value = RuntimeError(traceback.format_exc())
        text = b64encode(zlib.compress(pickle.dumps((name, value)))).decode()
        report(
            *(f"piece {text[at : at + _PIECE]}" for at in range(0, len(text), _PIECE)), "step done"
        )
    report("all done")
