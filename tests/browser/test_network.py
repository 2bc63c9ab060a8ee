"""DDP out and in, on loopback."""

from playwright.sync_api import expect
import pytest

from custom_components.ws28xx.engine.protocols import ddp as packet
from devtools.browser import press
from devtools.hass import wait_for
from tests.browser.steps import choose, enter, finish, pick, save
from tests.wire import shown


def test_a_strip_is_sent_to_a_receiver(visit, house, udp):
    receiver, _ = udp
    port = receiver.getsockname()[1]
    page = visit()
    press(page, "Edit Kitchen")
    pick(page, "Output", "DDP (another Pi, WLED or an ESP)")
    press(page, "Apply")
    expect(page.get_by_text("Fill in “Receiver's address”")).to_be_visible()
    enter(page, "Receiver's address", "http://127.0.0.1")
    expect(page.get_by_text("with no http:// or port")).to_be_visible()
    enter(page, "Receiver's address", "127.0.0.1")
    enter(page, "Port", str(port))
    enter(page, "First pixel there", "11")
    page.get_by_text("More about the output").click()
    enter(page, "Wires there", "4")
    finish(page)
    save(page)
    output = {"type": "ddp", "host": "127.0.0.1", "port": port, "first_pixel": 11, "wires": 4}
    assert house.layout()["strips"][0]["output"] == output
    sent = wait_for(lambda: (p := packet.parse(receiver.recv(2000))).has_pixels and p, "a frame")
    assert (sent.offset, len(sent.data)) == (30, 90)
    press(page, "Edit Kitchen")
    page.get_by_text("More about the output").click()
    page.get_by_role("switch", name="Send nothing while off").check()
    finish(page)
    save(page)
    assert house.layout()["strips"][0]["output"] == output | {"silent_when_off": True}


def test_a_stream_from_xlights_is_set_up(visit, house, pi, udp):
    sender, port = udp
    page = visit()
    press(page, "Edit Kitchen")
    page.get_by_text("Receive a stream").click()
    enter(page, "Allowed senders", "127.0.0.1")
    enter(page, "Listen on port", str(port))
    enter(page, "From pixel", "7")
    enter(page, "Or from channel", "513")
    pick(page, "Pixels from xLights or Falcon Player are", "RGBW")
    page.get_by_role("switch", name="Apply the strip's colour balance").check()
    finish(page)
    save(page)
    own = {"first_channel": 513, "untyped_channels": 4, "apply_balance": True}
    assert house.layout()["strips"][0]["stream"] == {"senders": ["127.0.0.1"], "port": port, **own}

    def streamed():
        sender.sendto(
            bytes.fromhex("41000001 00000200 0078" + "ff000000" * 30), ("127.0.0.1", port)
        )
        return shown(pi, "ws2811", 30) == [[255, 0, 0]] * 30

    wait_for(streamed, "the stream to show")


@pytest.mark.parametrize(("kind", "lit"), [("segments", 5), ("strips", 30)])
def test_a_stream_is_allowed_shown_as_live_and_turned_off(visit, house, pi, udp, kind, lit):
    sender, port = udp
    page = visit()

    def edit_stream(fields):
        if kind == "strips":
            press(page, "Edit Kitchen")
        else:
            press(page, "Kitchen")
            choose(page, "Sink")
        page.get_by_text("Receive a stream").click()
        expect(page.get_by_text("A stream has no authentication")).to_be_visible()
        enter(page, "Allowed senders", "127.0.0")
        expect(page.get_by_text("“127.0.0” is not an IPv4 address")).to_be_visible()
        for label, text in fields.items():
            enter(page, label, text)
        if kind == "strips":
            finish(page)
        save(page)
        return house.layout()[kind][0].get("stream")

    def streamed():
        for datagram in packet.frame_packets(bytes(3) + bytes([1, 2, 3]) * 30, 3, 0, 1):
            sender.sendto(datagram, ("127.0.0.1", port))
        return shown(pi, "ws2811", 30) == [[1, 2, 3]] * lit + [[0, 0, 0]] * (30 - lit)

    fields = {"Listen on port": str(port), "From pixel": "2", "Timeout (s)": "600"}
    stream = edit_stream({"Allowed senders": "127.0.0.1", **fields})
    assert stream == {"senders": ["127.0.0.1"], "port": port, "first_pixel": 2, "timeout_s": 600}
    badge = page.locator(".pill", has_text="Live")
    expect(badge).to_have_count(0)
    wait_for(streamed, "the stream to show")
    expect(badge.first).to_be_visible()
    assert edit_stream({"Allowed senders": ""}) is None
    expect(badge).to_have_count(0)
