"""Boots QEMU's Raspberry Pi 3, and follows what its kernel writes to the hardware's registers."""

from base64 import b64decode
from dataclasses import dataclass
from pathlib import Path
import pickle
import re
import shutil
import subprocess
import zlib

ROOT = Path(__file__).parents[2]
# Not the default, so that it has to be read, and no multiple of the alignment that ioctls round to.
BUFSIZ = 6000

# The registers' addresses and bits are from the BCM2835 ARM Peripherals manual, 10.5 and 13.4.
_UART_DATA = 0x3F201000
_SPI_CONTROL, _SPI_FIFO, _SPI_DIVIDER = 0x3F204000, 0x3F204004, 0x3F204008
_TRANSFER_ACTIVE = 0x80
_WRITE = re.compile(rb"memory_region_ops_write .* addr (\w+) value (\w+)")

_SOURCES = ("devtools", "custom_components/ws28xx/engine", "tests")


@dataclass
class Transfer:
    """What the driver gave the controller between starting it and stopping it."""

    divider: int
    mode: int
    data: bytearray


@dataclass
class Outcome:
    """What a step of `guest.py` returned, and what it sent meanwhile."""

    value: object
    transfers: list[Transfer]


def _events(trace):
    """Turn QEMU's trace into transfers and the console's lines, in the order that they happened."""
    text, divider, transfer = bytearray(), 0, None
    for line in trace:
        if not (write := _WRITE.match(line)):
            yield line.decode(errors="replace").rstrip()
            continue
        address, value = int(write[1], 16), int(write[2], 16)
        if address == _UART_DATA and value == ord("\n"):
            yield text.decode(errors="replace").rstrip()
            text.clear()
        elif address == _UART_DATA:
            text.append(value & 0xFF)
        elif address == _SPI_DIVIDER:
            divider = value
        elif address == _SPI_FIFO:
            transfer.data.append(value)
        elif address == _SPI_CONTROL and value & _TRANSFER_ACTIVE:
            transfer = transfer or Transfer(divider, value >> 2 & 3, bytearray())
        elif address == _SPI_CONTROL and transfer:
            yield transfer
            transfer = None


def _outcomes(events):
    outcomes, transfers, pieces, console = {}, [], [], []
    for event in events:
        if isinstance(event, Transfer):
            transfers.append(event)
        elif event.startswith("piece "):
            pieces.append(event.removeprefix("piece "))
        elif event == "step done":
            name, value = pickle.loads(zlib.decompress(b64decode("".join(pieces))))
            outcomes[name] = Outcome(value, transfers)
            transfers, pieces = [], []
        elif event == "all done":
            return outcomes
        else:
            console.append(event)
            if event == "guest ended" or "end Kernel panic" in event:
                break
    raise RuntimeError("\n".join(["The emulated Pi stopped early:", *console[-40:]]))


def _pack(image, folder):
    """Put the checkout behind the cached file system. The kernel unpacks one after the other."""
    files, initrd = folder / "files", folder / "initrd"
    for source in _SOURCES:
        ignore = shutil.ignore_patterns("__pycache__", "test_*")
        shutil.copytree(ROOT / source, files / "project" / source, ignore=ignore)
    shutil.copy(Path(__file__).with_name("init"), files)
    # Compiling under emulation is slow. What the guest does not import may need a newer Python.
    compile_all = ["-m", "compileall", "-qq", "--invalidation-mode", "unchecked-hash", "project"]
    subprocess.run([image / "bin/python3", *compile_all], cwd=files, check=False)
    shutil.copy(image / "root.cpio", initrd)
    with initrd.open("ab") as archive:
        subprocess.run(
            [image / "bin/cpio", "-o", "-H", "newc", "-R", "0:0", "--quiet"],
            input=b"\n".join(bytes(file.relative_to(files)) for file in sorted(files.rglob("*"))),
            cwd=files,
            stdout=archive,
            check=True,
        )
    return initrd


def boot(image, folder):
    """Run `guest.py` on the Pi that `scripts/pi-image` made, and give each step's outcome."""
    initrd = _pack(image, folder)
    # Only the early console works, since the device tree gives the UART to Bluetooth.
    console = f"earlycon=pl011,{_UART_DATA:#x} keep_bootcon quiet printk.devkmsg=on printk.time=0"
    command = [
        # The guest cannot turn itself off, so QEMU would outlive a pytest that is killed.
        *("setpriv", "--pdeathsig", "KILL"),
        *("nice", "-n", "15", image / "bin/qemu-system-aarch64", "-machine", "raspi3b"),
        # With a thread each, the three cores that are not used would spin.
        *("-accel", "tcg,thread=single"),
        *("-nic", "none", "-display", "none", "-monitor", "none", "-serial", "null"),
        *("-kernel", image / "kernel", "-dtb", image / "pi.dtb", "-initrd", initrd),
        *("-append", f"{console} maxcpus=1 spidev.bufsiz={BUFSIZ}"),
        *("-trace", "memory_region_ops_write"),
    ]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE) as qemu:
        try:
            return _outcomes(_events(qemu.stderr))
        finally:
            qemu.kill()
            initrd.unlink()
