import pytest

from custom_components.ws28xx.engine.board import system, ws281x
from custom_components.ws28xx.engine.board.detect import detect_board
from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.outputs.registry import output_of
from custom_components.ws28xx.engine.validation.fit import check_fit, check_for_a_bus, check_strip
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.boards import BOARDS, Tree
from tests.layouts import SPI0, SPI1, layout, parsed_strip, strip

FILES = {
    "haos": "config.txt on the hassos-boot partition (/mnt/boot/config.txt in the host's shell)",
    "container": "/boot/firmware/config.txt on the host",
    "host": "/boot/firmware/config.txt and",
}
GPIO18 = {"type": "pwm", "gpio": 18}

every_board = pytest.mark.parametrize("board", BOARDS)
every_install = pytest.mark.parametrize("install", FILES)


@pytest.fixture(autouse=True)
def root(tmp_path, monkeypatch):
    monkeypatch.setattr(system, "ROOT", tmp_path)
    return tmp_path


def advice(**fields):
    problems = check_strip(parsed_strip(**{"output": SPI0, **fields}), detect_board())
    return {problem.fault: problem.plain_advice for problem in problems}


@every_board
@every_install
def test_spi_that_is_off_names_the_line_and_the_file_and_nothing_is_written(root, board, install):
    tree = Tree(root, board, install)
    before = tree.contents()
    (problem,) = check_for_a_bus(detect_board())
    assert f"Add dtparam=spi=on to {FILES[install]}" in problem.plain_advice
    assert advice(chip="ws2801") == {"spi_off": problem.plain_advice}
    assert ("--device /dev/spidev0.0" in problem.advice) == (install == "container")
    assert tree.contents() == before
    tree.enable_spi()
    assert (check_for_a_bus(detect_board()), advice(chip="ws2801")) == ([], {})


@pytest.mark.parametrize(
    ("board", "node", "words"),
    [
        ("pi4", "3.0", "dtoverlay=spi3-1cs to"),
        ("pi5", "3.0", "dtoverlay=spi3-1cs-pi5 and dtoverlay=spi0-1cs to"),
        ("pi4", "4.0", "dtoverlay=spi4-1cs and dtoverlay=spi0-1cs to"),
        ("pi3", "3.0", "has no SPI bus 3"),
        ("pi3", "0.1", "Use /dev/spidev0.0, which is the same wire"),
    ],
)
def test_each_bus_has_its_own_line(root, board, node, words):
    Tree(root, board, "host").enable_spi()
    assert words in advice(output={"type": "spi", "device": f"/dev/spidev{node}"})["spi_off"]


def test_a_machine_that_is_no_pi_is_pointed_to_ddp():
    assert "this is no Raspberry Pi" in advice()["spi_off"]


@every_board
def test_a_device_that_was_not_passed_to_the_container_is_told_from_spi_being_off(root, board):
    Tree(root, board, "container").enable_spi(passed=False)
    assert "Add --device /dev/spidev0.0 to docker run" in advice()["device_not_passed"]


@pytest.mark.parametrize(
    ("install", "words"), [("host", "usermod -aG spi"), ("container", "as root")]
)
def test_a_device_without_permission_says_how_to_get_it(root, monkeypatch, install, words):
    Tree(root, "pi4", install).enable_spi()
    # The tests may run as root, whom no file mode stops.
    monkeypatch.setattr("os.access", lambda *_: False)
    assert words in advice()["no_permission"]


@every_board
@every_install
def test_a_small_bufsiz_gives_the_pixel_limit_and_the_line(root, board, install):
    tree = Tree(root, board, install)
    tree.enable_spi()
    assert "bufsiz_too_small" not in advice(pixels=321)
    words = advice(pixels=322)["bufsiz_too_small"]
    assert "(321 pixels). Add spidev.bufsiz=65536" in words
    assert FILES[install].replace("config", "cmdline") in words
    assert ("may not boot" in words) == ((board, install) == ("pi5", "haos"))
    tree.put("/sys/module/spidev/parameters/bufsiz", "65536")
    assert "bufsiz_too_small" not in advice(pixels=5441)
    assert "two buses" in advice(pixels=5442)["bufsiz_too_small"]


def test_while_spi_is_off_bufsiz_comes_from_the_command_line(root):
    Tree(root, "pi4", "host").put("/proc/cmdline", "quiet spidev.bufsiz=65536")
    assert "bufsiz_too_small" not in advice(pixels=1000)


@every_install
@pytest.mark.parametrize(
    ("board", "lines"),
    [
        ("zero2", "Add core_freq=250 to"),
        ("pi3", "Add core_freq=250 to"),
        ("pi4", "Add core_freq=500 and core_freq_min=500 to"),
    ],
)
def test_a_core_clock_that_is_free_or_unreadable_names_the_lines(root, board, install, lines):
    Tree(root, board, install).enable_spi()
    ((fault, words),) = advice().items()
    assert fault == ("clock_not_pinned" if install == "host" else "clock_unknown")
    assert f"{lines} {FILES[install]}" in words
    assert advice(chip="ws2801") == {}


@pytest.mark.parametrize(
    ("board", "config", "pinned"),
    [
        ("pi3", "core_freq=250\r\n", True),
        ("pi3", "#core_freq=250", False),
        ("pi3", "[pi4]\ncore_freq=250", False),
        ("zero2", "[pi02]\ncore_freq=250 # for the LEDs", True),
        ("pi4", "core_freq=500", False),
        ("pi4", "core_freq=250", False),
        ("pi4", "[cm4]\notg_mode=1\n[all]\ncore_freq=500\ncore_freq_min=500", True),
        ("pi4", "[cm4]\ncore_freq=500\ncore_freq_min=500", False),
        ("pi4", "hdmi_enable_4kp60=1\ncore_freq_min=500", False),
        ("pi4", "hdmi_enable_4kp60=1\ncore_freq=500\ncore_freq_min=500", False),
        ("pi4", "hdmi_enable_4kp60=1\ncore_freq=550\ncore_freq_min=550", True),
        ("pi4", "gpu_freq=600\ncore_freq_min=500", False),
        ("pi4", "gpu_freq=600\ncore_freq=500\ncore_freq_min=500", True),
        ("pi4", "core_freq_fixed=1", True),
        ("pi4", "force_turbo=1", True),
        ("pi5", "", True),
    ],
)
def test_config_txt_is_read_as_the_firmware_reads_it(root, board, config, pinned):
    Tree(root, board, "host").put("/boot/firmware/config.txt", config)
    assert detect_board().core_clock_pinned is pinned


def test_an_older_system_has_its_files_in_boot(root):
    Tree(root, "pi3", "host").put("/boot/config.txt", "dtparam=audio=on")
    (root / "boot/firmware/config.txt").unlink()
    assert "to /boot/config.txt and" in advice()["spi_off"]


@pytest.mark.parametrize(
    ("model", "generation"),
    [("Zero 2 W", 3), ("Zero W Rev 1.1", 1), ("400 Rev 1.0", 4), ("Compute Module 5", 5)],
)
def test_a_kernel_without_a_revision_still_names_the_board(root, model, generation):
    Tree(root, "pi3", "host").put("/proc/device-tree/model", f"Raspberry Pi {model}\0")
    (root / "proc/cpuinfo").unlink()
    assert detect_board().generation == generation


@every_board
def test_a_second_bus_has_dma_only_on_a_pi_5(root, board):
    Tree(root, board, "haos").enable_spi("1.0")
    assert ("bus_without_dma" in advice(output=SPI1)) == (board != "pi5")
    assert advice(output=SPI1, chip="ws2801") == {}


@every_install
def test_pwm_on_a_pi_5_points_to_spi(root, install):
    Tree(root, "pi5", install)
    assert (
        "does not work on a Pi 5. Wire the strip to GPIO 10"
        in advice(output=GPIO18)["pwm_unsupported"]
    )


def test_pwm_without_its_package_says_so(root, monkeypatch):
    monkeypatch.setattr(ws281x, "MODULE", "not_installed")
    Tree(root, "pi4", "container")
    assert "rpi_ws281x, which is not installed" in advice(output=GPIO18)["pwm_unsupported"]
    Tree(root, "pi4", "haos")
    assert "Home Assistant OS cannot install" in advice(output=GPIO18)["pwm_unsupported"]


@pytest.mark.parametrize("board", ["zero2", "pi3", "pi4"])
def test_pwm_needs_memory_and_no_audio_while_pcm_can_live_with_audio(root, monkeypatch, board):
    monkeypatch.setattr(ws281x, "require_support", lambda: None)
    tree = Tree(root, board, "container")
    found = advice(output=GPIO18)
    assert "--privileged" in found["no_permission"]
    assert (
        f"line dtparam=audio=on to dtparam=audio=off in {FILES['container']}"
        in found["pwm_with_audio"]
    )
    tree.put("/dev/mem")
    tree.put("/dev/vcio")
    assert advice(output={"type": "pwm", "gpio": 21}) == {}
    tree.put("/proc/cmdline", "snd_bcm2835.enable_headphones=0")
    assert advice(output=GPIO18) == {}


@pytest.mark.parametrize(
    ("output", "gpio"),
    [({"type": "spi", "device": "/dev/spidev6.0"}, 20), ({"type": "pwm", "gpio": 21}, 21)],
)
def test_two_outputs_on_one_pin_are_refused(root, output, gpio):
    Tree(root, "pi4", "host").enable_spi()
    both = layout(strip(chip="ws2801", output=SPI1), strip("Hall", output=output))
    with pytest.raises(LayoutError, match=f"needs GPIO {gpio}, which Hall uses"):
        check_fit(parse_layout(both), detect_board())


@pytest.mark.parametrize("board", ["pi4", "pi5"])
@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("compatible", "raspberrypi,4-compute-module-ha-yellow\0brcm,bcm2711\0"),
        ("model", "Raspberry Pi Compute Module 5 on Home Assistant Yellow\0"),
    ],
)
def test_a_yellow_is_offered_no_pins_and_pointed_to_ddp(root, board, file, text):
    tree = Tree(root, board, "haos")
    tree.put(f"/proc/device-tree/{file}", text)
    (problem,) = check_for_a_bus(detect_board())
    assert "Leave SPI off" in problem.advice
    tree.enable_spi()
    yellow = detect_board()
    assert (yellow.spi_devices, output_of(parsed_strip(output=SPI0)).pins(yellow)) == ((), [])
    assert advice() == advice(output=GPIO18) == {"no_pins": problem.advice}
    assert advice(output={"type": "ddp", "host": "127.0.0.1"}) == {}
    with pytest.raises(LayoutError, match="use DDP"):
        check_fit(parse_layout(layout(strip(output=SPI0))), yellow)


def test_the_fifth_bus_of_a_pi_5_has_no_dma_whether_it_is_on_yet_or_not(root):
    tree, fifth = Tree(root, "pi5", "haos"), {"type": "spi", "device": "/dev/spidev5.0"}
    for node in ("0.0", "1.0", "2.0"):
        tree.enable_spi(node)
    assert "bus_without_dma" not in advice(output=fifth)
    tree.enable_spi("3.0")
    assert "enough for four buses" in advice(output=fifth)["bus_without_dma"]
    tree.enable_spi("5.0", dma=False)
    assert (advice(output=fifth).keys(), advice()) == ({"bus_without_dma"}, {})


def test_bus_0_without_dma_is_not_told_to_move_to_bus_0(root):
    Tree(root, "pi3", "host").enable_spi(dma=False)
    assert "The kernel gave it no channel" in advice()["bus_without_dma"]


def test_bus_0_is_turned_on_only_for_its_own_strip_and_then_leaves_gpio_7_alone(root):
    tree, third = Tree(root, "pi5", "host"), {"type": "spi", "device": "/dev/spidev3.0"}
    assert "Add dtoverlay=spi3-1cs-pi5 to" in advice(output=third)["spi_off"]
    tree.enable_spi("3.0")
    assert "Add dtoverlay=spi0-1cs to" in advice()["spi_off"]


@pytest.mark.parametrize(("line", "mhz"), [("hdmi_enable_4kp60=1", 550), ("gpu_freq=600", 600)])
def test_a_pi_4_is_pinned_at_its_own_fastest_rate(root, line, mhz):
    Tree(root, "pi4", "host").put("/boot/firmware/config.txt", line)
    assert f"core_freq={mhz} and core_freq_min={mhz} to" in advice()["clock_not_pinned"]


def test_an_unprivileged_container_is_told_so_and_not_that_its_pi_is_unknown(root, monkeypatch):
    def refuse():
        raise ws281x.LibraryError("does not support this board")

    monkeypatch.setattr(ws281x, "require_support", refuse)
    Tree(root, "pi4", "container")
    assert "--privileged" in advice(output=GPIO18)["no_permission"]
    check_fit(parse_layout(layout(strip(output=GPIO18))), detect_board())
