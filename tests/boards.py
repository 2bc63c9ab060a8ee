"""Made-up /proc, /sys and /dev trees."""

BOARDS = {
    "zero2": ("902120", "Raspberry Pi Zero 2 W Rev 1.0"),
    "pi3": ("a02082", "Raspberry Pi 3 Model B Rev 1.2"),
    "pi4": ("c03114", "Raspberry Pi 4 Model B Rev 1.4"),
    "pi5": ("c04170", "Raspberry Pi 5 Model B Rev 1.0"),
}


class Tree:
    """A Pi as it comes: SPI off, audio on, and the core clock free."""

    def __init__(self, root, board, install):
        self.root, self.board = root, board
        revision, model = BOARDS[board]
        self.put("/proc/cpuinfo", f"processor\t: 0\n\nRevision\t: {revision}\nModel\t\t: {model}\n")
        self.put("/proc/cmdline", "snd_bcm2835.enable_headphones=0 snd_bcm2835.enable_headphones=1")
        flavour = "haos-raspi" if install == "haos" else "rpi-v8"
        self.put("/proc/sys/kernel/osrelease", f"6.12.47-{flavour}\n")
        if install != "container":
            self.put("/proc/device-tree/model", f"{model}\0")
        if install == "host":
            self.put("/boot/firmware/config.txt", "dtparam=audio=on\n#dtparam=spi=on\n")
        else:
            self.put("/.dockerenv")
        if board == "pi5":
            self.enable_spi("10.0")

    def put(self, name, text=""):
        file = self.root / name.lstrip("/")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text)

    def enable_spi(self, node="0.0", *, passed=True, dma=None):
        bus = node.partition(".")[0]
        if dma is None:
            dma = bus == "0" or self.board == "pi5"
        self.put(f"/sys/class/spi_master/spi{bus}/device/{'dma:tx' if dma else 'uevent'}")
        self.put(f"/sys/class/spidev/spidev{node}/dev")
        self.put("/sys/module/spidev/parameters/bufsiz", "4096\n")
        if passed:
            self.put(f"/dev/spidev{node}")

    def contents(self):
        return {file: file.read_bytes() for file in self.root.rglob("*") if file.is_file()}
