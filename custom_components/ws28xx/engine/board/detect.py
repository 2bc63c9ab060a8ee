"""Gathers the board's facts from /proc, /sys and /dev."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
import os
import re

from . import clock, ports, system, ws281x
from .bit_time import BitTime
from .pins import DEVICE_PATTERN, EEPROM_BUS, bus_of

DEFAULT_BUFSIZ = 4096
PIO_DEVICE = "/dev/pio0"
_BOOT_FOLDERS = ("/boot/firmware", "/boot")


class Install(StrEnum):
    """What the engine runs in."""

    HA_OS = "Home Assistant OS"
    CONTAINER = "a container"
    HOST = "the host's own system"


@dataclass(frozen=True, kw_only=True)
class Board:
    """A snapshot of the machine."""

    model: str
    # The Pi whose peripherals the board has, from 1 to 5. None if it is no Pi.
    generation: int | None
    # A Home Assistant Yellow, whose Compute Module's pins are taken or not led out.
    is_yellow: bool
    install: Install
    # Where config.txt and cmdline.txt are, as seen from the host.
    boot_folder: str
    # The spidev nodes that the kernel has, those of them in our /dev, and those that we may use.
    kernel_nodes: tuple[str, ...]
    nodes: tuple[str, ...]
    usable_nodes: tuple[str, ...]
    bufsiz: int
    # For each bus that is on, whether its driver got a DMA channel.
    bus_has_dma: dict[int, bool]
    # None if that cannot be read.
    core_clock_pinned: bool | None
    pinning_lines: tuple[str, ...]
    audio_on: bool
    memory_usable: bool
    # Why the pwm output cannot be used, if it cannot.
    pwm_problem: str | None
    # None if there is no such device.
    pio_usable: bool | None
    # Serial ports: who else uses which, and those to offer.
    ports_in_use: Mapping[str, str]
    free_ports: tuple[str, ...]
    # By spidev node, once it has been timed.
    bit_times: Mapping[str, BitTime] = field(default_factory=dict)

    @property
    def spi_devices(self) -> tuple[str, ...]:
        """One node for each bus that can drive a strip."""
        if self.is_yellow:
            return ()
        buses = {bus_of(node): node for node in reversed(self.nodes)}
        return tuple(node for bus, node in sorted(buses.items()) if bus != EEPROM_BUS)

    def boot_file(self, name: str) -> str:
        """Say where a person finds config.txt or cmdline.txt."""
        file = f"{self.boot_folder}/{name}"
        if self.install is Install.HA_OS:
            return f"{name} on the hassos-boot partition ({file} in the host's shell)"
        return f"{file} on the host" if self.install is Install.CONTAINER else file


def _cpuinfo(name: str) -> str:
    match = re.search(rf"^{name}\s*: (.+)$", system.read("/proc/cpuinfo"), re.MULTILINE)
    return match[1] if match else ""


def _generation(model: str) -> int | None:
    # A container cannot see the device tree unless it is privileged, but it can see cpuinfo.
    revision = _cpuinfo("Revision")
    code = int(revision, 16) if re.fullmatch("[0-9a-f]+", revision) else 0
    # Bit 23 marks the revision codes that name their processor, in bits 12 to 15.
    if code >> 23 & 1:
        return (code >> 12 & 0xF) + 1
    if not (name := re.match(r"Raspberry Pi (?:Compute Module )?(Zero 2|[2-5])?", model)):
        return None
    return 3 if name[1] == "Zero 2" else int(name[1] or 1)


def _is_yellow(model: str) -> bool:
    # The device tree's model says so too, but the firmware writes the module's own name over it.
    compatible = system.read("/proc/device-tree/compatible")
    return "-ha-yellow" in compatible or "Home Assistant Yellow" in model


def _install() -> Install:
    if "haos" in system.read("/proc/sys/kernel/osrelease"):
        return Install.HA_OS
    marks = ("/.dockerenv", "/run/.containerenv")
    return Install.CONTAINER if any(system.path(m).exists() for m in marks) else Install.HOST


def _spidev_nodes(folder: str) -> tuple[str, ...]:
    nodes = sorted(f"/dev/{path.name}" for path in system.path(folder).glob("spidev*"))
    return tuple(node for node in nodes if re.fullmatch(DEVICE_PATTERN, node))


def _bus_has_dma() -> dict[int, bool]:
    """Look for the link that the kernel's dma_request_chan leaves in a device's folder."""
    return {
        int(bus.name.removeprefix("spi")): (bus / "device/dma:tx").exists()
        for bus in system.path("/sys/class/spi_master").glob("spi[0-9]*")
    }


def _usable(node: str) -> bool:
    return os.access(system.path(node), os.R_OK | os.W_OK)


def _bufsiz() -> int:
    """Ask the module, or while SPI is off, the command line that it will be loaded with."""
    size = system.read("/sys/module/spidev/parameters/bufsiz")
    size = size or system.kernel_parameter("spidev.bufsiz") or ""
    return int(size) if size.isdecimal() else DEFAULT_BUFSIZ


def _audio_on() -> bool:
    # A container's /proc/asound is masked, but the firmware also passes the setting to the kernel.
    return (
        "Headphones" in system.read("/proc/asound/cards")
        or system.kernel_parameter("snd_bcm2835.enable_headphones") == "1"
    )


def _pwm_problem(generation: int | None, memory_usable: bool) -> str | None:
    try:
        if generation in (1, 2, 3, 4) and not memory_usable:
            # The library cannot tell the board in an unprivileged container, so do not ask it.
            ws281x.load_library()
        else:
            ws281x.require_support()
    except ws281x.LibraryError as err:
        return str(err)
    return None


def detect_board(ports_in_use: Mapping[str, str] | None = None) -> Board:
    """Look at the machine. This blocks."""
    model = system.read("/proc/device-tree/model") or _cpuinfo("Model")
    generation, install, nodes = _generation(model), _install(), _spidev_nodes("/dev")
    folders = ("/mnt/boot",) if install is Install.HA_OS else _BOOT_FOLDERS
    boot = next((f for f in folders if system.read(f"{f}/config.txt")), folders[0])
    memory_usable = _usable("/dev/mem") and _usable("/dev/vcio")
    core_clock = clock.read_core_clock(generation, model, system.read(f"{boot}/config.txt"))
    return Board(
        model=model or "an unknown board",
        generation=generation,
        is_yellow=_is_yellow(model),
        install=install,
        boot_folder=boot,
        kernel_nodes=_spidev_nodes("/sys/class/spidev"),
        nodes=nodes,
        usable_nodes=tuple(filter(_usable, nodes)),
        bufsiz=_bufsiz(),
        bus_has_dma=_bus_has_dma(),
        core_clock_pinned=core_clock.pinned,
        pinning_lines=core_clock.config_lines,
        audio_on=_audio_on(),
        memory_usable=memory_usable,
        pwm_problem=_pwm_problem(generation, memory_usable),
        pio_usable=_usable(PIO_DEVICE) if os.access(system.path(PIO_DEVICE), os.F_OK) else None,
        ports_in_use=ports_in_use or {},
        free_ports=ports.free_ports(ports_in_use or ()),
    )
