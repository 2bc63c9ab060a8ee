"""Faults, with a real engine process on the made-up kernel."""

import asyncio
import errno
import os
import shutil
import signal
import threading
import time

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import issue_registry as ir
import psutil
import pytest

from custom_components.ws28xx import process
from custom_components.ws28xx.engine.messages import SetSteps
from custom_components.ws28xx.engine.show import Picture, Step
from tests.integration.live import LiveHome, until
from tests.layouts import SPI0, SPI1, segment, strip
from tests.wire import decoded, shown

RED = [255, 0, 0]
TWO = strip(pixels=4, output=SPI0), strip("Hall", pixels=4, output=SPI1)
BREAKS_SOON = """
object.__setattr__(chase, "draw", lambda frame: 1 / (frame.t < 0.3) * frame.colors[1])
"""
TAKES_5_S = """
def slowly(frame):
    import time
    end_s = time.monotonic() + 5
    while time.monotonic() < end_s:
        pass
    return frame.mixer.color((255, 0, 0))
object.__setattr__(gradient, "draw", slowly)
"""


@pytest.fixture
async def live(hass, kernel, monkeypatch):
    for name, value in kernel.env.items():
        monkeypatch.setenv(name, value)
    home = LiveHome(hass)
    yield home
    await hass.config_entries.async_unload(home.entry.entry_id)


@pytest.fixture
def engine_copy(tmp_path, monkeypatch):
    """Give a copy of the engine's folder, from which the child is started."""
    shutil.copytree(process._FOLDER / "engine", tmp_path / "copy" / "engine")
    monkeypatch.setattr(process, "_FOLDER", tmp_path / "copy")
    return tmp_path / "copy" / "engine"


async def until_shown(kernel, pixels, device=SPI0["device"]):
    await until(lambda: shown(kernel, "ws2811", len(pixels), device) == pixels)


@pytest.mark.parametrize(
    "fault", [signal.SIGKILL, signal.SIGSEGV, signal.SIGSTOP], ids=lambda s: s.name
)
async def test_a_new_engine_shows_the_right_frame_and_carries_a_fade_on(live, kernel, hass, fault):
    await live.setup(TWO[0], segment("A", (1, 1)), segment("B", (2, 2)))
    await live.on("a", rgb_color=RED)
    asked_s = time.monotonic()
    await live.on("b", rgb_color=RED, transition=60)
    answered_s = time.monotonic()
    await until(lambda: (shown(kernel, "ws2811", 4) or [[0]] * 2)[1][0] > 3)
    old, states = live.hub.engine.process, hass.states.async_all("light")
    os.kill(old.pid, fault)
    await until(lambda: old.returncode is not None)
    kernel.put(SPI0["device"])
    first = (await until(lambda: kernel.transfers(SPI0["device"])))[0]
    steady, fading, *_ = decoded(first, "ws2811", 4)
    assert steady == RED
    # The frame was drawn after the old engine's end, and before it was written.
    assert 3 < fading[0] <= (first.time_s - asked_s) / 60 * 255 + 1
    later = await until(lambda: kernel.transfers(SPI0["device"])[20:])
    expected = (later[-1].time_s - answered_s) / 60 * 255
    assert decoded(later[-1], "ws2811", 4)[1][0] == pytest.approx(expected, abs=4)
    assert hass.states.async_all("light") == states


async def test_repeated_crashes_back_off_and_raise_a_repair_that_clears(
    live, kernel, hass, monkeypatch, caplog
):
    await live.setup(*TWO)
    await live.on("kitchen", rgb_color=RED)
    engine = live.hub.engine
    for _ in range(4):
        old = engine.process
        old.kill()
        await until(lambda old=old: engine.process is not old)
    assert [line.split(" in ")[-1] for line in caplog.messages if "Starting it" in line] == [
        "0 s",
        "0 s",
        "1 s",
        "2 s",
    ]
    issue = ir.async_get(hass).async_get_issue("ws28xx", "engine_crashes")
    assert "ended with status -9" in issue.translation_placeholders["errors"]
    assert live.state("kitchen") == "unavailable"
    await until(lambda: live.state("kitchen") == "on")
    monkeypatch.setattr(process, "STABLE_S", 0)
    await until(lambda: not ir.async_get(hass).async_get_issue("ws28xx", "engine_crashes"))


async def test_an_engine_that_cannot_start_is_retried_with_its_reason(live, engine_copy):
    (engine_copy / "process" / "child.py").write_text("import numpy_is_broken")
    await live.setup(*TWO, works=False)
    assert live.entry.state is ConfigEntryState.SETUP_RETRY
    assert "No module named 'numpy_is_broken'" in live.entry.reason


@pytest.mark.parametrize("fault", ["missing at start", "disappears", "errors", "blocks"])
async def test_a_failing_device_takes_only_its_own_lights_and_recovers(live, kernel, caplog, fault):
    device = SPI0["device"]
    if fault == "missing at start":
        kernel.path(device).unlink()
    await live.setup(*TWO, segment("A", (1, 2)), segment("Both", (3, 4), ("hall", 1, 1)))
    await live.on("hall", effect="Rainbow")
    if fault == "disappears":
        kernel.path(device).unlink()
    flag = {"errors": f"{device}.errno", "blocks": f"{device}.blocked"}.get(fault)
    if flag:
        kernel.put(flag, str(errno.EIO))
    await until(lambda: live.state("kitchen") == "unavailable")
    assert [live.state(name) for name in ("a", "both", "hall")] == ["unavailable", "on", "on"]

    # That is several retries' worth of frames at the other strip's rate.
    sent = len(kernel.transfers(SPI1["device"]))
    await until(lambda: len(kernel.transfers(SPI1["device"])) > sent + 130)
    await live.on("both", rgb_color=RED)
    kernel.path(flag).unlink() if flag else kernel.put(device)
    await until(lambda: live.state("kitchen") == "on")
    await until_shown(kernel, [[0, 0, 0]] * 2 + [RED] * 2)
    assert (
        caplog.text.count("Kitchen is unavailable") == caplog.text.count("is available again") == 1
    )
    assert live.hub.engine.crashes == 0


async def test_an_effect_that_raises_falls_back_to_its_colour(live, kernel, engine_copy, caplog):
    with (engine_copy / "effects" / "chase.py").open("a") as file:
        file.write(BREAKS_SOON)
    await live.setup(*TWO)
    await live.on("hall", effect="Rainbow")
    await live.on("kitchen", effect="Chase", rgb_color=RED)
    await until_shown(kernel, [RED] * 4)
    before = shown(kernel, "ws2811", 4, SPI1["device"])
    await until(lambda: shown(kernel, "ws2811", 4, SPI1["device"]) != before)
    await until(lambda: "ZeroDivisionError" in caplog.text)
    assert (caplog.text.count("Chase failed"), live.hub.engine.crashes) == (1, 0)


async def test_an_engine_that_is_silent_because_it_works_is_not_taken_for_hung(
    live, kernel, engine_copy
):
    with (engine_copy / "effects" / "gradient.py").open("a") as file:
        file.write(TAKES_5_S)
    await live.setup(*TWO)
    engine = live.hub.engine.process
    await live.on("kitchen", effect="Gradient")
    await until(lambda: engine.returncode or shown(kernel, "ws2811", 4) == [RED] * 4)
    assert engine.returncode is None


async def test_10_reloads_leak_nothing(live, hass):
    def in_use():
        me = psutil.Process()
        pools = ("SyncWorker", "asyncio_", "ImportExecutor", "ThreadPool")
        threads = [thread for thread in threading.enumerate() if not thread.name.startswith(pools)]
        listeners = sum(hass.bus.async_listeners().values())
        return len(me.children()), me.num_fds(), len(threads), len(asyncio.all_tasks()), listeners

    async def reload():
        assert await hass.config_entries.async_reload(live.entry.entry_id)
        await hass.async_block_till_done()

    await live.setup(*TWO)
    await reload()
    before = in_use()
    for _ in range(10):
        await reload()
    await until(lambda: all(now <= then for now, then in zip(in_use(), before, strict=True)))


@pytest.mark.parametrize("engine_reads", [True, False])
async def test_1000_quick_calls_end_on_the_last_with_no_growing_queue(
    live, kernel, monkeypatch, engine_reads
):
    await live.setup(*TWO)
    engine = live.hub.engine
    monkeypatch.setattr(process, "_CHECKS_TO_HANG", 1000)
    await live.hub.engine.async_preview(["kitchen"])
    if not engine_reads:
        engine.process.send_signal(signal.SIGSTOP)
    for number in range(1000):
        await live.on("kitchen", rgb_color=(number % 256, number // 256, 9), transition=0.3)
        assert engine.process.stdin.transport.get_write_buffer_size() < 70_000
    engine.process.send_signal(signal.SIGCONT)
    await until_shown(kernel, [[231, 3, 9]] * 4)
    assert live.attributes("kitchen")["rgb_color"] == (231, 3, 9)


async def test_the_child_has_not_loaded_home_assistant(live):
    await live.setup(*TWO)
    libraries = " ".join(
        area.path for area in psutil.Process(live.hub.engine.process.pid).memory_maps()
    )
    assert ("numpy" in libraries, "orjson" in libraries) == (True, False)


@pytest.mark.parametrize("event", ["homeassistant_stop", None])
async def test_a_light_that_is_turned_off_as_home_assistant_stops_goes_dark(
    live, kernel, hass, caplog, event
):
    await live.setup(*TWO)
    await live.on("kitchen", rgb_color=RED)
    await live.call("ws28xx.alert", "light.hall", effect="off", color=RED, duration=600)
    await until_shown(kernel, [RED] * 4)
    # After a save, the store listens for the final write anew, and so later than the hub.
    await live.hub.lights._store.async_flush(live.hub.lights._snapshot)

    async def turn_off(_=None):
        await live.off("kitchen", transition=10)

    if event:
        live.run = lambda: asyncio.sleep(0)
        hass.bus.async_listen_once(event, turn_off)
    else:
        await turn_off()
    await hass.async_stop(force=True)
    assert live.hub.engine.process.returncode == 0
    for output in (SPI0, SPI1):
        assert shown(kernel, "ws2811", 4, output["device"]) == [[0, 0, 0]] * 4
    assert "ERROR" not in caplog.text


async def test_the_last_message_is_sent_even_if_the_engine_is_stopped_at_once(live, kernel):
    await live.setup(*TWO)
    step = Step(start_s=time.monotonic(), fade_s=0, picture=Picture(colors=(tuple(RED),)))
    stopped = live.hass.async_create_task(live.hub.engine.async_stop(), eager_start=True)
    live.hub.engine.send(SetSteps("light", "strip:kitchen", [step]))
    live.hub.engine._has_news.clear()
    await stopped
    assert shown(kernel, "ws2811", 4) == [RED] * 4


async def test_the_engine_outlives_lines_that_are_no_messages(live, kernel, caplog):
    await live.setup(*TWO)
    live.hub.engine.process.stdin.write(b'{"light\n[]\n\xff\n{"light/strip:kitchen": 3}\n')
    await live.on("kitchen", rgb_color=RED)
    await until_shown(kernel, [RED] * 4)
    await until(lambda: "Dropped a bad message on light/strip:kitchen" in caplog.text)
    assert (caplog.text.count("is no message"), live.hub.engine.crashes) == (1, 0)


async def test_the_engine_needs_no_voluptuous_beside_home_assistant(live, kernel, engine_copy):
    launch = engine_copy / "launch.py"
    launch.write_text("import sys; sys.modules['voluptuous'] = None\n" + launch.read_text())
    await live.setup(*TWO)
    await live.on("kitchen", rgb_color=RED)
    await until_shown(kernel, [RED] * 4)


async def test_a_hung_engine_is_killed_without_being_asked_to_end(live, monkeypatch):
    await live.setup(*TWO)
    monkeypatch.setattr(process, "_CHECK_S", 0.02)
    monkeypatch.setattr(process, "_STOP_S", 3600)
    old = live.hub.engine.process
    os.kill(old.pid, signal.SIGSTOP)
    try:
        await until(lambda: old.returncode is not None)
    finally:
        monkeypatch.undo()
        if old.returncode is None:
            old.kill()


async def test_an_engine_that_does_not_end_when_asked_is_killed(live, monkeypatch):
    await live.setup(*TWO)
    monkeypatch.setattr(process, "_STOP_S", 0.05)
    old = live.hub.engine.process
    os.kill(old.pid, signal.SIGSTOP)
    await live.stop()
    assert old.returncode == -signal.SIGKILL


async def test_a_report_that_cannot_be_used_is_logged_and_the_next_is_read(
    live, monkeypatch, caplog
):
    await live.setup(*TWO)
    with monkeypatch.context() as patched:
        patched.setattr(live.hub.engine, "_on_report", lambda report: 1 / 0)
        await until(lambda: "Dropped a report" in caplog.text)
    status = live.hub.status
    await until(lambda: live.hub.status is not status)
