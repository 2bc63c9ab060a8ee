"""The real ffmpeg and real sockets, on loopback, into decoded frames."""

import contextlib
from http.server import BaseHTTPRequestHandler, HTTPServer
import os
import select
import socket
import subprocess
import threading
import time

import numpy as np
import pytest

from custom_components.ws28xx.engine.inputs.sound.ffmpeg import command_for
from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.sound.bands import MIDDLES_HZ
from custom_components.ws28xx.engine.validation.schema import parse_layout
from devtools.hass import free_port
from devtools.music import as_bytes, radio, tone
from tests.layouts import layout, strip
from tests.sounds import sync_packet

WHITE = ((0, "#ffffff"), (1, "#ffffff"))
REST = {91, 92}
KEY = "strip:kitchen"


@pytest.fixture(autouse=True)
def _loopback(socket_enabled, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setenv("PULSE_SERVER", "unix:/nonexistent")


def listen(rig, **sound):
    rig.tell({"layout": parse_layout(layout(strip(pixels=16), sound=sound)).document})
    rig.show(KEY, effect="Spectrum", stops=WHITE)
    rig.run()


def band_shown(rig):
    levels = rig.last()[:, 0]
    return int(levels.argmax()) if levels.max() > 200 else None


def until(rig, check):
    """Keep the engine's clock in step with the real one, until something holds."""
    deadline_s = time.monotonic() + 30
    while not check():
        assert time.monotonic() < deadline_s, rig.engine.ear.status
        before_s = time.monotonic()
        select.select(rig.engine.ear.descriptors, [], [], 0.02)
        rig.run(min(time.monotonic() - before_s, 0.05))


@contextlib.contextmanager
def answering(answer):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            with contextlib.suppress(ConnectionError):
                self.wfile.write(answer)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


def error(rig):
    return rig.engine.ear.status["error"]


def play(rig, udp, band, seconds=0.6, sender=None):
    for _ in range(round(seconds / 0.02)):
        (sender or udp[0]).sendto(sync_packet(band), ("127.0.0.1", udp[1]))
        rig.run(0.02)


def test_ffmpeg_brings_a_streams_tone_to_its_pixel_and_runs_only_while_the_light_is_lit(rig):
    with radio(tone(MIDDLES_HZ[9], 2) / 4) as url:
        listen(rig, type="ffmpeg", input=url)
        until(rig, lambda: band_shown(rig) == 9)
        process = rig.engine.ear._source._process
        rig.show(KEY)
        rig.run(3.1)
        assert process.poll() is not None
        assert rig.engine.ear.status == {"state": "idle", "error": None}


def test_a_stream_that_is_missing_or_stops_says_so_rests_and_comes_back(rig):
    port = free_port()
    listen(rig, type="ffmpeg", input=f"http://me:secret@127.0.0.1:{port}/a?key=secret")
    until(rig, lambda: error(rig))
    assert error(rig) == "The stream cannot be read: Connection refused."
    assert set(rig.last().ravel()) <= REST
    with radio(tone(MIDDLES_HZ[3], 0.1) / 4, port):
        rig.run(1)
        until(rig, lambda: band_shown(rig) == 3)
        assert rig.engine.ear.status == {"state": "listening", "error": None}
        rig.engine.ear._source._process.terminate()
        until(rig, lambda: error(rig))
    rig.run(2)
    assert set(rig.last().ravel()) <= REST


def test_a_stream_that_stands_still_is_given_up(rig):
    with socket.create_server(("127.0.0.1", 0)) as mute:
        listen(rig, type="ffmpeg", input=f"http://127.0.0.1:{mute.getsockname()[1]}")
        rig.run(10.9)
        assert error(rig) == "ffmpeg has had no sound for 10 seconds."


def test_a_missing_pulseaudio_or_ffmpeg_is_named(rig, monkeypatch, tmp_path):
    listen(rig, type="ffmpeg")
    until(rig, lambda: error(rig))
    assert error(rig).startswith("PulseAudio gives no sound from default.")
    monkeypatch.setenv("PATH", str(tmp_path))
    rig.run(2)
    assert error(rig).startswith("ffmpeg is not installed.")


@pytest.mark.parametrize(
    "given",
    [
        *("-version", "-i x", "/etc/hostname", "file:///etc/hostname", "concat:a|b", "pipe:0"),
        *("udp://127.0.0.1:5000", "http://a -y b", "http://a\n-y", "subfile,,:a", "", 5, "é"),
    ],
)
def test_only_a_sources_name_or_an_allowed_address_is_an_input(given):
    with pytest.raises(LayoutError, match="must be the name of a PulseAudio source") as caught:
        parse_layout(layout(sound={"type": "ffmpeg", "input": given}))
    assert caught.value.labelled == "Microphone or stream"


@pytest.mark.parametrize("given", ["@DEFAULT_MONITOR@", "usb-C-Media.mono", "rtsp://cam/a;b&-y"])
def test_the_input_is_one_argument_and_the_last_before_the_output(given):
    parse_layout(layout(sound={"type": "ffmpeg", "input": given}))
    command = command_for(given)
    assert [command[at - 1] for at, word in enumerate(command) if given in word] == ["-i"]
    assert ("pulse" in command) != ("-protocol_whitelist" in command)


def test_a_stream_cannot_lead_ffmpeg_to_a_file(tmp_path):
    song = tmp_path / "song.mp3"
    subprocess.run([*["ffmpeg", "-v", "error", "-f", "lavfi", "-i", "sine=d=1"], song], check=True)
    with answering(f"HTTP/1.0 302 Found\r\nLocation: file:{song}\r\n\r\n".encode()) as url:
        done = subprocess.run(command_for(url), capture_output=True, check=False)
    assert done.returncode
    assert done.stdout == b""


def test_wleds_bands_reach_their_pixels_and_the_port_is_open_only_while_needed(rig, udp):
    rig.tell({"layout": layout(strip(), sound={"type": "wled_sync", "senders": ["127.0.0.1"]})})
    rig.run(1)
    assert not rig.engine.ear.descriptors
    listen(rig, type="wled_sync", senders=["127.0.0.1"], port=udp[1])
    for band in (2, 14):
        play(rig, udp, band)
        assert band_shown(rig) == band
    (descriptor,) = rig.engine.ear.descriptors
    with socket.socket(fileno=os.dup(descriptor)) as listening:
        assert listening.getsockname() == ("127.0.0.1", udp[1])
    rig.show(KEY, None)
    rig.run(3.1)
    assert not rig.engine.ear.descriptors


def test_a_sender_that_stops_is_missed_and_then_heard_again(rig, udp):
    listen(rig, type="wled_sync", senders=["127.0.0.1"], port=udp[1])
    play(rig, udp, 4)
    rig.run(3)
    assert error(rig).startswith(f"No packets arrive on port {udp[1]}.")
    assert set(rig.last().ravel()) <= REST
    play(rig, udp, 4)
    assert (error(rig), band_shown(rig)) == (None, 4)


def test_strangers_and_other_packets_are_dropped_and_named(rig, udp):
    listen(rig, type="wled_sync", senders=["127.0.0.2"], port=udp[1])
    play(rig, udp, 4, 2.6)
    assert error(rig) == "Packets come from 127.0.0.1, which is not an allowed sender."
    with socket.socket(type=socket.SOCK_DGRAM) as allowed:
        allowed.bind(("127.0.0.2", 0))
        for datagram in (b"", sync_packet(4)[:-1], b"00001" + bytes(83)):
            allowed.sendto(datagram, ("127.0.0.1", udp[1]))
        rig.run(0.6)
    assert error(rig) == "The packets from 127.0.0.2 are not audio sync of version 2."
    assert band_shown(rig) is None


def test_a_port_that_is_taken_is_tried_again(rig, udp):
    with socket.socket(type=socket.SOCK_DGRAM) as other:
        other.bind(("127.0.0.1", udp[1]))
        listen(rig, type="wled_sync", senders=["127.0.0.1"], port=udp[1])
        assert error(rig) == f"Cannot listen on port {udp[1]}: Address already in use."
    play(rig, udp, 7, 1.6)
    assert (error(rig), band_shown(rig)) == (None, 7)


def test_a_delay_holds_the_light_back_and_changing_it_leaves_the_source_open(rig, udp):
    sound = {"type": "wled_sync", "senders": ["127.0.0.1"], "port": udp[1]}
    listen(rig, **sound)
    source = rig.engine.ear._source
    listen(rig, **sound, delay_ms=1000)
    assert rig.engine.ear._source is source
    play(rig, udp, 2, 1.2)
    play(rig, udp, 12, 0.9)
    assert band_shown(rig) == 2
    play(rig, udp, 12, 0.5)
    assert band_shown(rig) == 12


@pytest.mark.parametrize(("delay_ms", "after_s"), [(0, 1), (-400, 0.6), (300, 1.3)])
def test_what_comes_ahead_of_time_shows_at_its_time(rig, delay_ms, after_s):
    listen(rig, type="sendspin", delay_ms=delay_ms)
    start_s, bands = rig.now_s, [-20 if band == 5 else -120 for band in range(16)]
    coming = [(start_s + 1 + step / 50, None, bands) for step in range(50)]
    while band_shown(rig) != 5 and rig.now_s < start_s + 2:
        rig.tell({"coming": coming})
        rig.run(0.02)
    assert rig.now_s - start_s == pytest.approx(after_s + 0.04, abs=0.03)


def test_a_light_without_power_needs_no_sound(rig):
    supplies = [{"id": "loft", "name": "Loft"}]
    rig.tell(
        {"layout": layout(strip(supply="loft"), supplies=supplies, sound={"type": "sendspin"})}
    )
    rig.show(KEY, effect="Spectrum")
    rig.run()
    assert rig.engine.ear.status["state"] == "listening"
    rig.tell({"unpowered": ["loft"]})
    rig.skip(3)
    assert rig.engine.ear.status["state"] == "idle"


def test_a_microphones_burst_does_not_put_the_light_behind(rig, monkeypatch, tmp_path):
    samples = np.concatenate([tone(MIDDLES_HZ[3], 0.1), tone(MIDDLES_HZ[12], 0.2)]) / 4
    (tmp_path / "burst").write_bytes(as_bytes(samples))
    (tmp_path / "ffmpeg").write_text(f"#!/bin/sh\ncat {tmp_path}/burst\nexec sleep 30\n")
    (tmp_path / "ffmpeg").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    listen(rig, type="ffmpeg")
    select.select(rig.engine.ear.descriptors, [], [], 20)
    rig.run(0.04)
    assert not rig.engine.ear._source.readings
    assert rig.engine.ear.overheard(rig.now_s).bands.argmax() == 12


@pytest.mark.parametrize(
    "form", ["-f mp3", "-f adts", "-f ogg", "-f lavfi -i color=s=64x64 -f mpegts"]
)
def test_a_radios_or_a_cameras_stream_is_heard(rig, form):
    make = f"ffmpeg -v error -f lavfi -i sine=f={MIDDLES_HZ[8]} {form} -t 4 pipe:1"
    data = subprocess.run(make.split(), capture_output=True, check=True).stdout
    with answering(b"HTTP/1.0 200 OK\r\n\r\n" + data) as url:
        listen(rig, type="ffmpeg", input=url)
        until(rig, lambda: band_shown(rig) == 8)
