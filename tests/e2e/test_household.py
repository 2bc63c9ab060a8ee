"""What the rest of the house uses, in a real Home Assistant: the card, voice and the stairs."""

import json
import os

from playwright.sync_api import expect
import pytest
import pytest_socket

from devtools.browser import DESKTOP, chromium, press
from devtools.fake_kernel import FakeKernel
from devtools.hass import Hass, wait_for
from tests.browser.steps import slide, wait_for_state
from tests.layouts import SPI0, layout, segment, strip
from tests.wire import decoded, shown

BLUE, DARK = [0, 0, 255], [0, 0, 0]
LAYOUT = layout(
    strip("Stairs", pixels=6, output=SPI0),
    segment("Pantry", ("stairs", 1, 2)),
    segment("Middle", ("stairs", 3, 4)),
    segment("Private", ("stairs", 5, 6)),
    looks=[{"id": "film", "name": "Film night", "effect": "Ombre", "colors": [BLUE, BLUE]}],
    favorites=["Film night", "Fire"],
)
FEATURES = [{"type": f"custom:ws28xx-{part}"} for part in ("pixels", "favorites", "controls")]
CARDS = [
    {"type": "custom:ws28xx-card", "entity": "light.pantry"},
    {"type": "custom:ws28xx-card", "entity": "light.private"},
    {"type": "markdown", "content": "far down\n\n" * 80},
    {"type": "tile", "entity": "light.pantry", "features": FEATURES},
]
ASK = """([type, entity_id]) => document.querySelector("home-assistant").hass
    .callWS({type, ...(entity_id && {entity_id})}).catch((error) => error.code)"""
# The fault that this looks for showed on a third of all loads.
LOADS = int(os.environ.get("CARD_LOADS", "4"))
SUGGEST = """(entity) => customCards[0]
    .getEntitySuggestion(document.querySelector("home-assistant").hass, entity)"""
FIRST_TEXEL = "canvas => [...canvas.getContext('2d').getImageData(0, 0, 1, 1).data]"

expect.set_options(timeout=30_000)


def add_a_guest(hass):
    """Store a user who is no admin, has a right to one light, and is logged in."""
    auth = json.loads((hass.folder / ".storage/auth").read_text())["data"]
    (owner,) = auth["users"]
    rights = {"entities": {"entity_ids": {"light.pantry": True}}}
    auth["groups"] = [{"id": "guests", "name": "Guests", "policy": rights}]
    auth["users"].append(owner | {"id": "guest", "group_ids": ["guests"], "is_owner": False})
    token = {"id": "t", "user_id": "guest", "token": "guest", "jwt_key": "k" * 64}
    times = {"created_at": "2026-01-01T00:00:00+00:00", "access_token_expiration": 1800}
    auth["refresh_tokens"] = [{**token, **times, "client_id": f"{hass.url}/"}]
    hass.store("auth", 1, auth)
    file, bypass = hass.folder / "configuration.yaml", "allow_bypass_login: true"
    trusted = f"{bypass}\n      trusted_users: {{127.0.0.1: '{owner['id']}'}}"
    file.write_text(file.read_text().replace(bypass, trusted))


def first_run(hass):
    """Search for a chip, submit the one form, and follow its link to the assistant."""
    with chromium() as browser:
        page = browser.new_context(**DESKTOP).new_page()
        page.goto(f"{hass.url}/config/integrations/dashboard")
        page.get_by_text("Add integration").first.click()
        dialog = page.locator("dialog-add-integration")
        for word in ("WS2805", "WS2811", "WS2801", "WS2812", "NeoPixel", "LED", "WS28xx"):
            dialog.locator("input").first.fill("philips")
            expect(dialog.get_by_text("WS28xx")).to_have_count(0)
            dialog.locator("input").first.fill(word)
            expect(dialog.get_by_text("WS28xx")).to_be_visible()
        dialog.get_by_text("WS28xx").click()
        press(page, "Submit")
        page.goto(page.get_by_role("link", name="Let the assistant").evaluate("a => a.href"))
        expect(page.get_by_role("dialog", name="Setup assistant")).to_be_visible()


@pytest.fixture(scope="module")
def pi(tmp_path_factory):
    kernel = FakeKernel(tmp_path_factory.mktemp("kernel"))
    kernel.put(SPI0["device"])
    yield kernel
    kernel.path("/dev/mem").unlink()


@pytest.fixture(scope="module")
def server(tmp_path_factory, pi):
    pytest_socket.enable_socket()
    sensors = "input_boolean: {foot: , head: }\n"
    hass = Hass(tmp_path_factory.mktemp("config"), env=pi.env, yaml=sensors)
    add_a_guest(hass)
    hass.add_dashboard("my-lights", "Lights", [CARDS])
    with hass:
        first_run(hass)
        hass.call("ws28xx.set_layout", layout=LAYOUT)
        wait_for(lambda: hass.state("light.private"), "the lights")
        yield hass


@pytest.fixture
def house(server):
    server.call("light.turn_off", entity_id="light.stairs")
    return server


@pytest.fixture
def guest(house):
    tokens = {
        "hassUrl": house.url,
        "clientId": f"{house.url}/",
        "refresh_token": "guest",
        "expires": 0,
    }
    with chromium() as browser:
        context = browser.new_context(**DESKTOP)
        context.add_init_script(f"localStorage.hassTokens ??= {json.dumps(json.dumps(tokens))}")
        yield context.new_page()


def wait_for_wire(pi, *steps):
    pixels = [pixel for step in steps for pixel in (step, step)]
    wait_for(lambda: shown(pi, "ws2811", 6) == pixels, f"the wire to show {steps}")


def test_a_user_who_is_no_admin_uses_the_card_and_is_refused_anothers_light(house, guest, pi):
    asked = []

    def note(text):
        asked.append(text)

    guest.on("websocket", lambda socket: socket.on("framesent", note))
    guest.goto(f"{house.url}/my-lights")
    card, other = guest.locator("ws28xx-card").first, guest.locator("ws28xx-card").last
    press(card, "Film night")
    wait_for_wire(pi, BLUE, DARK, DARK)
    canvas = card.locator("ws28xx-live-pixels canvas").last
    wait_for(lambda: canvas.evaluate(FIRST_TEXEL) == [*BLUE, 255], "the live pixels")
    slide(card, "Brightness", 20)
    wait_for_wire(pi, [0, 0, 51], DARK, DARK)
    press(card, "Fire")
    slide(card, "Height", 80)
    card.get_by_label("Palette").select_option("Ocean")
    wait_for_state(house, "light.pantry", "on", effect="Fire", intensity=80, palette="Ocean")
    slide(card, "Colour", 120)
    wait_for_wire(pi, [0, 51, 0], DARK, DARK)
    press(card, "Pantry power")
    wait_for_wire(pi, DARK, DARK, DARK)

    expect(other).to_contain_text("There is no light light.private for you to see")
    for refused in (["ws28xx/card/frame", "light.private"], ["ws28xx/frames", None]):
        assert guest.evaluate(ASK, refused) == "unauthorized"

    press(guest.locator("ws28xx-favorites"), "Film night")
    wait_for_wire(pi, [0, 0, 51], DARK, DARK)
    expect(guest.locator("ws28xx-controls").get_by_label("Softness")).to_be_visible()
    guest.locator("hui-markdown-card p").nth(40).evaluate(
        "p => p.scrollIntoView({block: 'center'})"
    )
    guest.set_viewport_size({"width": 800, "height": 300})
    guest.wait_for_timeout(1000)
    assert any("card/frame" in text for text in asked)
    asked.clear()
    guest.wait_for_timeout(1500)
    assert not [text for text in asked if "ws28xx" in text]


def test_the_card_appears_on_every_load_with_a_warm_cache_and_nowhere_else(house, guest):
    fetched = set()
    guest.on("request", lambda request: fetched.add(request.url.split("?")[0].rpartition("/")[2]))
    guest.goto(f"{house.url}/profile")
    guest.wait_for_function("window.customCards?.length")
    assert fetched & {"loader.js", "card.js", "panel.js"} == {"loader.js"}
    for _ in range(1 + LOADS):
        guest.goto(f"{house.url}/my-lights")
        expect(guest.get_by_role("button", name="Pantry power")).to_be_visible()
    suggested = [guest.evaluate(SUGGEST, entity) for entity in ("light.pantry", "sun.sun")]
    assert suggested == [{"config": CARDS[0]}, None]


def test_each_sentence_reaches_the_wire(house, pi):
    def say(text):
        answer = house.request("/api/conversation/process", {"text": text})
        return answer["response"]["speech"]["plain"]["speech"]

    wait_for(lambda: "Started" in say("set the pantry to film night"), "the sentences")
    house.call("light.turn_on", entity_id="light.pantry", rgb_color=[9, 0, 0], brightness=255)
    for text, effect in (
        ("set the pantry to rainbow", "Rainbow"),
        ("start the fire effect on the pantry", "Fire"),
    ):
        assert say(text) == f"Started {effect}"
        pi.put(SPI0["device"])
        wait_for(lambda: len({t.data for t in pi.transfers(SPI0["device"])}) > 5, "motion")
    assert say("set the pantry to film night") == "Started Film night"
    wait_for_wire(pi, BLUE, DARK, DARK)
    assert say("stop the effect on the pantry") == "Effect stopped"
    wait_for_wire(pi, [9, 0, 0], DARK, DARK)


def test_the_stairs_light_and_go_out_step_by_step_from_the_walkers_end(house, pi):
    sensors = {"start_sensor": "input_boolean.foot", "end_sensor": "input_boolean.head"}
    inputs = {"light": "light.stairs", "wipe_seconds": 1.5, "stay_seconds": 2, **sensors}
    use = {"path": "ws28xx/stairs.yaml", "input": inputs | {"night_brightness": 100}}
    (house.folder / "automations.yaml").write_text(json.dumps([{"use_blueprint": use}]))
    house.call("automation.reload")
    wait_for_wire(pi, DARK, DARK, DARK)
    pi.put(SPI0["device"])
    for action in ("turn_on", "turn_off"):
        house.call(f"input_boolean.{action}", entity_id="input_boolean.head")
    wait_for(lambda: all(map(any, shown(pi, "ws2811", 6) or [DARK])), "all steps")
    wait_for_wire(pi, DARK, DARK, DARK)
    frames = (decoded(transfer, "ws2811", 6) for transfer in pi.transfers(SPI0["device"]))
    seen = dict.fromkeys("".join(".#"[any(pixel)] for pixel in frame[::2]) for frame in frames)
    seen.pop("...")
    assert list(seen) == ["..#", ".##", "###", "##.", "#.."]
