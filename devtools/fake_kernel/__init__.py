"""A made-up Pi under the real spidev and rpi_ws281x packages. See kernel.c."""

from dataclasses import dataclass
import hashlib
import os
from pathlib import Path
import struct
import subprocess

_SOURCE = Path(__file__).with_name("kernel.c")
_BUILT = Path(__file__).parents[2] / ".venv" / "fake_kernel"
_RECORD = struct.Struct("dIIII")

PI_3, PI_4, PI_5 = 0xA02082, 0xC03114, 0xC04170


@dataclass(frozen=True)
class Transfer:
    """One write to spidev, or one DMA transfer."""

    time_s: float
    rate: int
    mode: int
    bits: int
    data: bytes


def _library() -> Path:
    library = _BUILT / f"{hashlib.sha256(_SOURCE.read_bytes()).hexdigest()[:12]}.so"
    if not library.exists():
        _BUILT.mkdir(parents=True, exist_ok=True)
        building = library.with_suffix(f".{os.getpid()}")
        flags = ["-shared", "-fPIC", "-O2", "-Wall", "-Wno-nonnull-compare", "-pthread"]
        subprocess.run(["cc", *flags, "-o", str(building), str(_SOURCE), "-ldl"], check=True)
        building.rename(library)
    return library


class FakeKernel:
    """A folder that stands for /dev, /sys and /proc in the processes started with `env`."""

    def __init__(self, root: Path, *, revision: int = PI_4, bufsiz: int = 65536) -> None:
        self.root = root
        self.put("/sys/module/spidev/parameters/bufsiz", f"{bufsiz}\n")
        self.put("/proc/cpuinfo", f"Revision\t: {revision:x}\n")
        self.put("/proc/device-tree/system/linux,revision", revision.to_bytes(4))
        self.put("/dev/vcio")
        os.truncate(self.put("/dev/mem"), 1 << 32)

    @property
    def env(self) -> dict[str, str]:
        """The variables that put a process on this kernel."""
        return {"LD_PRELOAD": str(_library()), "FAKE_KERNEL": str(self.root)}

    def path(self, path: str) -> Path:
        """Find one of the made-up files."""
        return self.root / path.lstrip("/")

    def put(self, path: str, content: str | bytes = "") -> Path:
        """Make a file. `DEVICE.errno` makes a device's writes fail, and `DEVICE.blocked` hang.

        For timed messages, `.percent` and `.idle_percent` stretch bits, and `.noise_us` delays.
        """
        file = self.path(path)
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return file

    def transfers(self, device: str) -> list[Transfer]:
        """Read what has gone out on a spidev node, /dev/pio0, /dev/pwm or /dev/pcm."""
        log = self.path(device).read_bytes() if self.path(device).exists() else b""
        transfers, at = [], 0
        while at + _RECORD.size <= len(log):
            time_s, rate, length, mode, bits = _RECORD.unpack_from(log, at)
            at += _RECORD.size + length
            if at <= len(log):
                transfers.append(Transfer(time_s, rate, mode, bits, log[at - length : at]))
        return transfers
