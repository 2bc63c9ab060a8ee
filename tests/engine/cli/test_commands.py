import errno
import json
import os
import pty
import socket
import time

import pytest

from custom_components.ws28xx.engine.validation.schema import parse_layout
from devtools.hass import wait_for
from tests.command import run, start
from tests.layouts import SPI0, SPI1, layout, strip
from tests.wire import decoded, shown


@pytest.mark.parametrize("command", ["doctor", "test", "serve", "import-wled"])
def test_each_command_has_help_with_an_example(tmp_path, command):
    status, output, _ = run(tmp_path, command, "--help")
    assert (status, f"\n  ws28xx {command} " in output) == (0, True)


def test_doctor_names_the_pins_and_what_to_change(tmp_path, kernel):
    status, output, _ = run(tmp_path, "doctor", env=kernel.env)
    assert (status, "Wire data to GPIO 10 (pin 19).\n  No problem found." in output) == (0, True)
    kernel.put("/dev/vcio.core_min_hz", "200000000")
    status, output, _ = run(tmp_path, "doctor", "--chip", "WS2805", env=kernel.env)
    assert (status, "Warning: The core clock is not pinned" in output) == (1, True)


def test_doctor_asks_the_firmware_for_the_fastest_rate_and_for_core_freq_fixed(tmp_path, kernel):
    kernel.put("/dev/vcio.core_max_hz", "550000000")
    assert "core_freq=550 and core_freq_min=550" in run(tmp_path, "doctor", env=kernel.env)[1]
    kernel.put("/dev/vcio.fixed", "1")
    assert "No problem found" in run(tmp_path, "doctor", env=kernel.env)[1]


def test_the_pattern_is_drawn_for_a_virtual_strip(tmp_path):
    status, output, _ = run(
        tmp_path,
        "test",
        "--output=virtual",
        "--order=GR-BW",
        "--chip=ws2805",
        "--pixels=12",
        "--seconds=0",
    )
    drawn = [line.strip() for line in output.splitlines() if line.startswith("  ")]
    assert (status, drawn) == (0, [*(letter * 12 for letter in "GR.BW"), "G........B.R"])
    assert "Output 1 of 5: all pixels should be green." in output


def test_the_pattern_is_in_colour_on_a_terminal(tmp_path, monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    ours, theirs = pty.openpty()
    start(
        tmp_path, "test", "--output=virtual", "--pixels=2", "--seconds=0", stdout=theirs
    ).communicate()
    assert "\x1b[38;2;255;0;0m\u25cf" in os.read(ours, 4096).decode()
    os.close(ours)
    os.close(theirs)


def test_the_pattern_reaches_the_chosen_strip_and_leaves_it_dark(tmp_path, kernel):
    strips = strip(output=SPI1), strip("Hall", pixels=2, output=SPI0)
    (tmp_path / "layout.json").write_text(json.dumps(layout(*strips)), "utf-16")
    assert (
        run(tmp_path, "test", "layout.json", "--strip=hall", "--seconds=0.05", env=kernel.env)[0]
        == 0
    )
    firsts = [tuple(decoded(t, "ws2811", 2)[0]) for t in kernel.transfers(SPI0["device"])]
    assert list(dict.fromkeys(firsts)) == [(48, 0, 0), (0, 48, 0), (0, 0, 48), (0, 0, 0)]
    assert (firsts[-1], kernel.transfers(SPI1["device"])) == ((0, 0, 0), [])


def test_the_pattern_stops_with_the_reason_when_the_output_fails(tmp_path, kernel):
    kernel.put("/dev/spidev0.0.errno", str(errno.EIO))
    assert run(tmp_path, "test", env=kernel.env)[::2] == (
        1,
        "ws28xx test: cannot write to /dev/spidev0.0: Input/output error\n",
    )
    status, _, errors = run(tmp_path, "test", "--output=/dev/spidev4.0", env=kernel.env)
    assert (status, "dtoverlay=spi4-1cs" in errors) == (1, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("test --pixels 0", "--pixels must be a whole number from 1"),
        ("test --output /dev/sda", "--output must be a spidev node"),
        ("test --max-milliamps 2", "--max-milliamps must be above the 9 mA"),
        ("test --seconds nan", "--seconds must be from 0"),
        ("test missing.json", "cannot read missing.json: No such file"),
        ("test text.json", "text.json is not JSON"),
        ("test bad.json", "bad.json: strips[0].pixels (Kitchen)"),
        ("test empty.json", "empty.json has no strips"),
        ("test good.json --pixels 3", "not both"),
        ("test good.json --strip hall", "The ids are: kitchen"),
        ("serve good.json --allow everyone", "--allow must be an IPv4 address"),
        ("serve good.json", "required: --allow"),
        ("import-wled text.json", "text.json"),
    ],
)
def test_bad_input_is_named_without_a_traceback(tmp_path, arguments, message):
    files = {"good": layout(strip()), "bad": layout(strip(pixels=0)), "empty": layout()}
    for name, document in files.items():
        (tmp_path / f"{name}.json").write_text(json.dumps(document))
    (tmp_path / "text.json").write_text("hello")
    status, output, errors = run(tmp_path, *arguments.split())
    assert (status, output, message in errors, "Traceback" in errors) == (2, "", True, False)


def test_import_wled_prints_a_layout_and_its_notes_apart(tmp_path):
    presets = {"1": {"n": "A", "seg": [{"n": "Küche", "start": 0, "stop": 5}]}}
    (tmp_path / "a").write_text(json.dumps(presets), "utf-8-sig")
    status, output, notes = run(tmp_path, "import-wled", "a", env={"PYTHONIOENCODING": "ascii"})
    assert (status, parse_layout(json.loads(output)).segments[0].name) == (0, "Küche")
    assert "cfg.json" in notes


WLED_LOOKS = {n: {"n": f"P{n}", "seg": {"fx": fx}} for n, fx in enumerate([9, 9, 8, 66, 101], 1)}


@pytest.mark.parametrize(
    ("flags", "names"),
    [
        (["--looks"], ["P1", "P3", "P4", "P5"]),
        (["--only", "2,4-9"], ["P2", "P4", "P5"]),
        (["--without=2", "--without=5"], ["P3", "P4"]),
        (["--only=1-4", "--without=3"], ["P1", "P4"]),
    ],
)
def test_import_wled_takes_the_chosen_looks_and_lists_them(tmp_path, flags, names):
    (tmp_path / "a").write_text(json.dumps(WLED_LOOKS))
    status, output, notes = run(tmp_path, "import-wled", *flags, "a")
    assert (status, [look["name"] for look in json.loads(output)["looks"]]) == (0, names)
    assert notes.count('Look "') == len(names)
    assert 'Look "P4" shows Fire, from 4 P4' in notes


@pytest.mark.parametrize(
    ("flag", "message"),
    [
        ("--only=1,7", "No look comes from preset 7"),
        ("--without=6-9", "No look comes from preset 6-9"),
        ("--only=Fire", "'Fire' is not a list of presets"),
        ("--only=4-2", "'4-2' is not a list of presets"),
    ],
)
def test_import_wled_refuses_a_choice_that_names_no_look(tmp_path, flag, message):
    (tmp_path / "a").write_text(json.dumps(WLED_LOOKS))
    status, output, notes = run(tmp_path, "import-wled", flag, "a")
    assert (status, output, message in notes) == (2, "", True)


def test_serve_keeps_its_own_budget_and_goes_dark_after_the_timeout(tmp_path, kernel, udp):
    sender, port = udp
    flags = (
        "--pixels=100",
        "--max-milliamps=1000",
        "--allow=127.0.0.1",
        f"--port={port}",
        "--timeout=0.5",
    )
    with start(tmp_path, "serve", *flags, env=kernel.env) as serve:
        try:
            assert f"port {port}" in serve.stderr.readline()
            sender.sendto(
                bytes.fromhex("41 01 0b 01 00000000 012c") + b"\xff" * 300, ("127.0.0.1", port)
            )

            def lit():
                frames = (decoded(t, "ws2811", 100) for t in kernel.transfers(SPI0["device"]))
                return next((frame for frame in frames if any(frame[0])), None)

            assert 950 <= sum(map(sum, wait_for(lit, "the frame"))) / 255 * 16.5 + 30 <= 1000
            wait_for(lambda: shown(kernel, "ws2811", 100) == [[0, 0, 0]] * 100, "darkness")
        finally:
            serve.terminate()
    assert serve.returncode == 0


def test_serve_takes_xlights_untyped_rgbw_from_a_start_channel(tmp_path, kernel, udp):
    sender, port = udp
    strips = (
        strip(name, "ws2814", 1, output={"type": "spi", "device": f"/dev/spidev{bus}.0"}, **more)
        for bus, (name, more) in enumerate({"A": {}, "B": {"balance": {"W": 0.5}}}.items())
    )
    (tmp_path / "layout.json").write_text(json.dumps(layout(*strips)))
    flags = "--untyped-channels=4", "--first-channel=514", "--apply-balance", "--allow=127.0.0.1"
    with start(tmp_path, "serve", "layout.json", *flags, f"--port={port}", env=kernel.env) as serve:
        try:
            assert any("from channel 514" in line for line in serve.stderr)
            sender.sendto(
                bytes.fromhex("41 00 00 01 00000201 0008 01020304 05060708"), ("127.0.0.1", port)
            )
            wait_for(lambda: shown(kernel, "ws2814", 1) == [[1, 2, 3, 4]], "the first strip")
            wait_for(
                lambda: shown(kernel, "ws2814", 1, "/dev/spidev1.0") == [[5, 6, 7, 4]], "the second"
            )
        finally:
            serve.terminate()


def test_a_pwm_start_that_keeps_failing_is_logged_once(tmp_path, kernel, udp):
    kernel.path("/dev/mem").unlink()
    flags = "--output=18", "--allow=127.0.0.1", f"--port={udp[1]}"
    with start(tmp_path, "serve", *flags, env=kernel.env) as serve:
        try:
            lines = []
            while not lines or "cannot start" not in lines[-1]:
                lines.append(serve.stderr.readline())
                assert lines[-1]
            # Long enough for another try.
            time.sleep(1.5)
        finally:
            serve.terminate()
        lines += serve.stderr.readlines()
    assert sum("open /dev/mem" in line for line in lines) == 1


def test_serve_ends_when_its_port_is_taken(tmp_path, udp):
    with socket.socket(type=socket.SOCK_DGRAM) as other:
        other.bind(("127.0.0.1", udp[1]))
        status, _, errors = run(
            tmp_path, "serve", "--output=virtual", "--allow=127.0.0.1", f"--port={udp[1]}"
        )
    assert (status, "Address already in use" in errors) == (1, True)
