"""Scans with a camera that renders what is on the wire, late, and the loop for a film."""

import asyncio
import base64
import io
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

from homeassistant.components.camera import DATA_COMPONENT, Camera
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.setup import async_setup_component
import numpy as np
from PIL import Image
import pytest

from custom_components.ws28xx.scanning import camera as stepping
from custom_components.ws28xx.scanning import film
from devtools.tree import Room, looping, tree, write_film
from tests.integration.page import ask
from tests.layouts import segment, strip

PIXELS = 60
RED = [255, 0, 0]


class Late(Camera):
    """Shows the room as it was some looks ago. The test's clock moves only as the scan sleeps."""

    _attr_name = "Hall"

    def __init__(self, home):
        super().__init__()
        self.home, self.room = home, Room(tree(PIXELS), (180, 320))
        self.lag, self.wires = 1, []
        self.meddle, self.every = None, 1

    async def async_camera_image(self, width=None, height=None):
        self.home.hub.engine.report()
        wire = self.home.rig.last("kitchen").copy()
        self.wires.append((self.home.rig.now_s, wire))
        if self.meddle and len(self.wires) == 40:
            await self.meddle()
        grey = self.room.photo(
            self.room.light(
                self.wires[: len(self.wires) // self.every * self.every + 1][-self.lag :][0][1]
            ),
            self.home.rig.now_s,
        )
        Image.fromarray(grey).save(jpeg := io.BytesIO(), "JPEG")
        return jpeg.getvalue()


@pytest.fixture
async def camera(hass, home, monkeypatch):
    async def sleep(seconds):
        home.hub.engine.report()
        home.rig.now_s += max(seconds, 0)

    clock = SimpleNamespace(monotonic=lambda: home.rig.now_s)
    monkeypatch.setattr(stepping, "time", clock)
    monkeypatch.setattr(stepping, "asyncio", SimpleNamespace(**vars(asyncio) | {"sleep": sleep}))
    await home.setup(strip(pixels=PIXELS))
    await home.on("kitchen", rgb_color=RED)
    assert await async_setup_component(hass, "camera", {})
    await hass.data[DATA_COMPONENT].async_add_entities([late := Late(home)])
    return late


async def scan(hass, context=None, **more):
    data = {"entity_id": "light.kitchen", "camera": "camera.hall"} | more
    answer = await hass.services.async_call(
        "ws28xx", "scan_positions", data, blocking=True, context=context, return_response=True
    )
    return answer["light.kitchen"]["positions"]


def files_of(hass):
    return set(Path(hass.config.config_dir).iterdir())


def assert_found(positions, room):
    off = np.linalg.norm([point or [np.nan] * 2 for point in positions] - room.truth, axis=1)
    assert ((off[room.visible] < 0.01).mean() > 0.9, np.nanmax(off) < 0.05) == (True, True)


@pytest.mark.parametrize(("lag", "every"), [(1, 1), (15, 1), (1, 14)])
async def test_a_camera_finds_the_pixels_however_late_its_picture_is(
    hass, home, camera, lag, every
):
    camera.lag, camera.every, before = lag, every, await home.get_layout()
    assert_found(await scan(hass), camera.room)
    await home.run()
    assert (home.pixel(), await home.get_layout()) == (RED, before)
    times, wires = map(np.array, zip(*camera.wires, strict=True))
    assert np.diff(times[1:][(wires[1:] != wires[:-1]).any(axis=(1, 2))]).min() > 1 / 3


async def test_a_scan_that_fails_says_why_and_gives_the_light_back(hass, home, camera):
    async def fails(cause, meddle=None, **more):
        camera.wires, camera.meddle = [], meddle
        with pytest.raises(ServiceValidationError, match=cause):
            await scan(hass, **more)
        await home.run()
        assert home.pixel() == RED

    async def breaks():
        camera.wires.pop()
        raise OSError("cable cut")

    async def edits():
        await home.hub.async_edit_layout(lambda layout: layout.document)

    async def scans_too():
        with pytest.raises(ServiceValidationError, match="scanning already"):
            await scan(hass)
        await edits()

    await fails("no camera called camera.attic", camera="camera.attic")
    await fails(r"camera.hall gives no picture \(cable cut", breaks)
    await fails("the layout changed", scans_too)
    camera.lag = 10_000
    await fails("does not see the pixels flash")


@pytest.mark.parametrize("how", ["cancel", "close"])
async def test_a_page_that_cancels_or_goes_ends_its_scan(hass, home, camera, hass_ws_client, how):
    page, ended = await hass_ws_client(hass), asyncio.Event()

    async def leave():
        assert home.lit() != list(range(1, PIXELS + 1))
        asyncio.current_task().add_done_callback(lambda _: ended.set())
        stop = {"type": "unsubscribe_events", "subscription": 1}
        hass.loop.create_task(page.close() if how == "close" else page.send_json_auto_id(stop))
        await asyncio.Event().wait()

    camera.meddle = leave
    await ask(page, "scan", light="strip:kitchen", camera="camera.hall")
    await ended.wait()
    await home.run()
    assert (home.pixel(), len(camera.wires)) == (RED, 40)


async def test_the_loop_keeps_to_the_budget_and_ends_by_itself(hass, home, hass_ws_client, freezer):
    await home.setup(strip(pixels=40, max_milliamps=200), segment("Sink", (11, 40)))
    await home.on("kitchen", rgb_color=RED)
    before, page = home.wire(), await hass_ws_client(hass)
    await ask(page, "loop_code", light="segment:sink", brightness_pct=100)
    await page.close()
    await home.wait(freezer, 100)
    await home.run(1)
    assert (5 < len(home.lit()) < 25, min(home.lit()) > 10) == (True, True)
    assert np.sum(home.wire()) / 255 * 16 < 200
    assert home.attributes("kitchen")["rgb_color"] == tuple(RED)
    await home.wait(freezer, 21)
    await home.run(5)
    assert home.wire() == before


async def test_an_uploaded_film_ends_the_loop_and_leaves_no_file(
    hass, home, hass_client, hass_ws_client, tmp_path, monkeypatch
):
    await home.setup(strip(pixels=PIXELS), strip("Long", pixels=4097))
    room = Room(tree(PIXELS), (180, 320))
    write_film(tmp_path / "film.mp4", room.frames(looping(PIXELS), 5, 12), "libx264")
    files, client = files_of(hass), await hass_client()

    async def post(data, light="strip:kitchen"):
        return await (await client.post(f"/api/ws28xx/scan_film?light={light}", data=data)).json()

    await ask(await hass_ws_client(hass), "loop_code", light="strip:kitchen")
    await home.run()
    assert home.lit()
    assert_found((await post((tmp_path / "film.mp4").read_bytes()))["positions"], room)
    await home.run()
    assert home.lit() == []
    assert "cannot be read as a film" in (await post(b"holiday"))["message"]
    assert "more than 4096 pixels" in (await post(b"", "strip:long"))["message"]
    assert "Save first" in (await post(b"", "strip:new"))["message"]
    monkeypatch.setattr(film, "READ_S", 0)
    assert (await post(b"slow"))["code"] == "film_unread"
    monkeypatch.setattr(film, "MAX_BYTES", 3)
    assert (await post(b"large"))["code"] == "film_too_large"
    assert files_of(hass) == files


async def test_a_decoder_that_cannot_be_installed_is_tried_again(hass, home, hass_client):
    await home.setup(strip())
    client, hass.config.skip_pip = await hass_client(), False
    with (
        patch("homeassistant.util.package.is_installed", return_value=False),
        patch("homeassistant.util.package.install_package", return_value=False) as install,
    ):
        for _ in range(2):
            install.reset_mock()
            answer = await client.post("/api/ws28xx/scan_film?light=strip:kitchen", data=b"film")
            assert ((await answer.json())["code"], install.called) == ("no_decoder", True)


async def test_the_page_hears_a_scans_progress_and_end(hass, home, camera, hass_ws_client):
    page = await hass_ws_client(hass)

    async def events(entity_id):
        await ask(page, "scan", light="strip:kitchen", camera=entity_id)
        heard = [(await page.receive_json())["event"]]
        while "progress" in heard[-1]:
            heard.append((await page.receive_json())["event"])
        return heard

    assert await events("camera.attic") == [{"error": "There is no camera called camera.attic"}]
    *steps, result = await events("camera.hall")
    assert (len(steps), steps[-1]) == (34, {"progress": 1})
    assert_found(result["positions"], camera.room)
    assert Image.open(io.BytesIO(base64.b64decode(result["picture"]))).size == (180, 320)


async def test_only_admins_scan_and_place(
    hass, home, hass_client, hass_read_only_access_token, hass_read_only_user
):
    await home.setup(strip(pixels=2))
    client, context = (
        await hass_client(hass_read_only_access_token),
        Context(hass_read_only_user.id),
    )
    for route in ("scan_film?light=strip:kitchen", "import_positions"):
        assert (await client.post(f"/api/ws28xx/{route}", data=b"1,2\n3,4")).status == 401
    with pytest.raises(Unauthorized):
        await home.call("ws28xx.set_positions", "light.kitchen", context, positions=[None, None])
    with pytest.raises(Unauthorized):
        await scan(hass, context)
