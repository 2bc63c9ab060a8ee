"""Finds out whether the core clock, from which SPI's clock is divided, can change."""

from collections.abc import Mapping
from dataclasses import dataclass
import fcntl
import re
import struct

from . import system

# _IOWR(100, 0, char *), the firmware's property interface.
_MAILBOX_PROPERTY = 0xC0006400 | struct.calcsize("P") << 16
_GET_MAX_RATE, _GET_MIN_RATE, _VCGENCMD = 0x30004, 0x30007, 0x30080
_CORE, _SUCCESS = 4, 0x80000000
_HEADER = struct.Struct("5I")


@dataclass(frozen=True)
class CoreClock:
    """Whether the clock is pinned, or None if that cannot be read, and the lines that pin it."""

    pinned: bool | None
    config_lines: tuple[str, ...] = ()


def _ask_firmware(tag: int, question: bytes) -> bytes | None:
    """Send one tag, whose answer takes the place of its question."""
    size = _HEADER.size + len(question) + 4
    message = bytearray(_HEADER.pack(size, 0, tag, len(question), 0) + question + bytes(4))
    try:
        with system.path("/dev/vcio").open("rb", buffering=0) as mailbox:
            fcntl.ioctl(mailbox, _MAILBOX_PROPERTY, message)
    except OSError:
        return None
    answered = _HEADER.unpack_from(message)[1] == _SUCCESS
    return bytes(message[_HEADER.size : -4]) if answered else None


def _firmware_mhz(tag: int) -> int:
    answer = _ask_firmware(tag, struct.pack("2I", _CORE, 0))
    return round(int.from_bytes(answer[4:], "little") / 1e6) if answer else 0


def _firmware_has_fixed_it() -> bool:
    """Ask as `vcgencmd` does: a word for the status, and the command in 1,024 bytes."""
    answer = _ask_firmware(_VCGENCMD, bytes(4) + b"get_config core_freq_fixed".ljust(1024, b"\0"))
    return answer is not None and answer[4:].startswith(b"core_freq_fixed=1")


def _settings(config: str, generation: int | None, model: str) -> dict[str, int]:
    """Read the numbers in config.txt that apply to this board."""
    filters = [f"pi{generation}"]
    if "Zero" in model:
        filters = ["pi0", "pi0w", *(["pi02"] if generation == 3 else [])]
    filters += ["cm4"] * ("Compute Module 4" in model) + ["pi400"] * ("Pi 400" in model)
    filters += ["pi3+"] * (generation == 3 and "Plus" in model)
    settings, applies = {}, True
    for line in config.lower().splitlines():
        if section := re.match(r"\s*\[(.*?)\]", line):
            applies = section[1] in ("all", *filters)
        elif applies and (setting := re.match(r"\s*(\w+)\s*=\s*(\d+)\s*(#|$)", line)):
            settings[setting[1]] = int(setting[2])
    return settings


def _configured_mhz(settings: Mapping[str, int], generation: int | None) -> tuple[int, int]:
    """Give the slowest and fastest rate, by the Pi's documentation of config.txt."""
    slowest, fastest = (200, 500) if generation == 4 else (250, 400)
    fastest = settings.get("core_freq", settings.get("gpu_freq", fastest))
    if generation == 4 and settings.get("hdmi_enable_4kp60"):
        fastest = max(fastest, 550)
    return settings.get("core_freq_min", slowest), fastest


def read_core_clock(generation: int | None, model: str, config: str) -> CoreClock:
    """Ask the firmware, or else read config.txt. A Pi 1, 2 or 5 needs no pinning."""
    if generation not in (3, 4) and not (generation and "Zero" in model):
        return CoreClock(pinned=True)
    settings = _settings(config, generation, model)
    if settings.get("core_freq_fixed") or settings.get("force_turbo") or _firmware_has_fixed_it():
        return CoreClock(pinned=True)
    slowest, fastest = _firmware_mhz(_GET_MIN_RATE), _firmware_mhz(_GET_MAX_RATE)
    if not (answered := slowest and fastest):
        slowest, fastest = _configured_mhz(settings, generation)
    pinned = slowest >= fastest if answered or config else None
    if generation != 4:
        return CoreClock(pinned, ("core_freq=250",))
    # A display may need all of a Pi 4's fastest rate.
    mhz = max(fastest, 500)
    return CoreClock(pinned, (f"core_freq={mhz}", f"core_freq_min={mhz}"))
