"""Finds serial ports by their names and numbers. None is ever opened here."""

from collections.abc import Collection
import contextlib
import os
import re
import stat

from . import system

# Sticks for Zigbee, Z-Wave and Thread, by the names that they give themselves. 0658:0200 is the
# nameless chip of many for Z-Wave.
_RADIO = re.compile(
    r"zigbee|z[-_]?wave|thread|sky_?connect|nabu_?casa|zbt-|zwa-|conbee|deconz|dresden|sonoff|itead"
    r"|slzb|smlight|cc2531|cc2652|zigate|zigstar|husbzb|hubz|z-stick|aeotec|zooz|0658_0200",
    re.IGNORECASE,
)
# From the kernel's list of devices: pseudo-terminals, ttyACM, ttyUSB and ttyAMA.
_MAJORS = (*range(136, 144), 166, 188, 204)
_TTY_MAJOR, _FIRST_UART = 4, 64


def same_port(one: str, other: str) -> bool:
    """Tell whether two paths lead to one device."""
    return os.path.realpath(system.path(one)) == os.path.realpath(system.path(other))


def is_serial(status: os.stat_result) -> bool:
    """Tell a serial port from a file, a disk, a console and any other device."""
    if not stat.S_ISCHR(status.st_mode):
        return False
    major, minor = os.major(status.st_rdev), os.minor(status.st_rdev)
    if major == _TTY_MAJOR:
        return minor >= _FIRST_UART
    # Other drivers get a number when they load. Only a real port has hardware behind it.
    about = system.path(f"/sys/dev/char/{major}:{minor}")
    return major in _MAJORS or (
        (about / "device").exists() and (about / "subsystem").resolve().name == "tty"
    )


def names_a_port(word: str) -> bool:
    """Tell whether a word is the path of a serial port, even of one that is unplugged."""
    with contextlib.suppress(OSError, ValueError):
        return word.startswith("/") and is_serial(system.path(word).stat())
    return word.startswith(("/dev/serial/", "/dev/tty"))


def free_ports(in_use: Collection[str]) -> tuple[str, ...]:
    """List the USB ports to offer, by a name that survives a reboot where there is one."""

    def named(folder: str, pattern: str) -> list[str]:
        return sorted(f"{folder}/{path.name}" for path in system.path(folder).glob(pattern))

    stable = named("/dev/serial/by-id", "*")
    bare = [*named("/dev", "ttyACM*"), *named("/dev", "ttyUSB*")]
    ports = [*stable, *(port for port in bare if not any(same_port(port, s) for s in stable))]
    return tuple(
        port
        for port in ports
        if not _RADIO.search(port) and not any(same_port(port, used) for used in in_use)
    )
