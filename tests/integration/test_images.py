import asyncio
import io
import threading
from unittest.mock import patch

from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component
import numpy as np
from PIL import Image
import pytest

from custom_components.ws28xx.media import images
from tests.integration.matrix import grid, sign
from tests.integration.page import ask
from tests.layouts import segment

RED, GREEN, BLUE, DARK = [255, 0, 0], [0, 255, 0], [0, 0, 255], [0, 0, 0]
ART = np.random.default_rng(1).choice(np.uint8([RED, GREEN, BLUE, DARK]), (8, 8))


@pytest.fixture
def media(hass, tmp_path):
    hass.config.media_dirs = {"local": str(tmp_path / "media")}
    (tmp_path / "media").mkdir()
    return tmp_path / "media"


def plain(color, size=(8, 8), mode="RGB"):
    return Image.new(mode, size, tuple(color))


async def show(home, image, **data):
    await home.call("ws28xx.show_image", "light.sign", image=image, **data)


@pytest.mark.parametrize(
    ("name", "scale"), [("a.png", 1), ("b.gif", 40), ("ü b.bmp", 3), ("d.webp", 16)]
)
async def test_pixel_art_of_any_scale_arrives_pixel_for_pixel_in_the_middle(
    home, media, name, scale
):
    Image.fromarray(ART.repeat(scale, 0).repeat(scale, 1)).save(media / name, lossless=True)
    await home.setup(*sign(16))
    await show(home, name)
    assert np.array_equal(grid(home), np.pad(ART, ((0, 0), (4, 4), (0, 0))))
    assert home.attributes("sign").items() >= {"effect": "Image", "image": name}.items()


async def test_a_photo_is_turned_upright_and_what_is_transparent_is_dark(home, media):
    photo, exif = plain(BLUE, (6000, 3000)), Image.Exif()
    photo.paste(tuple(RED), (0, 0, 3000, 3000))
    exif[0x0112] = 6
    photo.save(media / "photo.jpg", exif=exif)
    plain([255, 255, 255, 0], mode="RGBA").save(media / "clear.png")
    await home.setup(*sign(8))
    await show(home, {"media_content_id": "media-source://media_source/local/photo.jpg"})
    assert np.abs(grid(home)[[0, 7, 0], [4, 4, 0]] - [RED, BLUE, DARK]).max() < 8
    await show(home, str(media / "clear.png"))
    assert not home.lit()


async def test_an_animation_keeps_its_times_and_outlasts_a_restart(home, media):
    first, *rest = map(plain, (RED, GREEN, BLUE))
    first.save(media / "a.gif", save_all=True, append_images=rest, duration=[1000, 2000, 500])
    await home.setup(*sign(8))
    await show(home, "a.gif")
    for seconds, color in ((0.9, RED), (0.2, GREEN), (1.8, GREEN), (0.2, BLUE), (0.5, RED)):
        await home.run(seconds)
        assert home.pixel() == color
    await home.boot()
    await home.kill_engine()
    assert home.pixel() == RED
    await home.run(1)
    assert home.pixel() == GREEN


async def test_a_changed_file_is_read_again_and_the_engine_keeps_only_what_is_used(home, media):
    await home.setup(*sign(8))
    for color in (RED, GREEN):
        plain(color).save(media / "a.png")
        await show(home, "a.png")
        assert home.pixel() == color
        assert len(home.rig.engine.surroundings.images) == 1
    await home.on("sign", effect="off")
    assert not home.rig.engine.surroundings.images
    await home.on("sign", effect="Image")
    await home.run(2)
    assert home.pixel() == GREEN


async def test_a_scene_and_a_look_bring_their_images(home, media, hass_ws_client):
    assert await async_setup_component(home.hass, "scene", {})
    for name, color in (("r", RED), ("g", GREEN), ("b", BLUE)):
        plain(color).save(media / f"{name}.png")
    look = {"effect": "Image", "image": "b.png"}
    await home.setup(*sign(8), looks=[{"id": "b", "name": "Blue", **look}])
    await show(home, "r.png")
    await home.call("scene.create", scene_id="red", snapshot_entities="light.sign")
    await show(home, "g.png")
    await home.call("scene.turn_on", "scene.red")
    await home.run(2)
    assert home.pixel() == RED
    await home.call("ws28xx.alert", "light.sign", effect="Blue")
    assert home.pixel() == BLUE
    clip = await ask(await hass_ws_client(), "clip", look=look, width=1, height=1)
    assert clip["frames"].startswith("AAD/AAD/")


async def test_an_upload_is_shown(home, media, hass_client):
    # A test's client takes no routes that are added later.
    for domain in ("image_upload", "media_source"):
        assert await async_setup_component(home.hass, domain, {})
    await home.setup(*sign(8))
    plain(GREEN).save(media / "up.png")
    file = io.BytesIO((media / "up.png").read_bytes())
    file.name = "up.png"
    answer = await (await hass_client()).post("/api/image/upload", data={"file": file})
    await show(home, f"media-source://image_upload/{(await answer.json())['id']}")
    assert home.pixel() == GREEN


async def test_a_file_that_is_gone_after_a_restart_costs_only_itself(home, media, caplog):
    plain(RED).save(media / "a.png")
    await home.setup(*sign(8))
    await show(home, "a.png")
    (media / "a.png").unlink()
    await home.boot()
    assert caplog.text.count("The image a.png is not in the media folder") == 1
    assert home.attributes("sign")["image"] == "a.png"
    assert home.lit()


async def test_a_bad_image_is_refused_with_its_cause_and_the_old_one_stays(home, media):
    plain(RED).save(media / "good.png")
    plain(RED).save(media.parent / "outside.png")
    Image.new("1", (5000, 5000)).save(media / "wide.png")
    Image.new("1", (15_000, 15_000)).save(media / "bomb.png")
    frames = [Image.new("L", (1, 1), n % 2 * 255) for n in range(501)]
    frames[0].save(media / "long.gif", save_all=True, append_images=frames[1:])
    frames = [Image.new("1", (3000, 3000), n % 2) for n in range(8)]
    frames[0].save(media / "large.gif", save_all=True, append_images=frames[1:])
    Image.new("L", (4000, 3000)).save(media / "slow.jpg", progressive=True)
    Image.fromarray(ART).save(media / "cut.png")
    (media / "cut.png").write_bytes((media / "cut.png").read_bytes()[:-40])
    (media / "heavy.png").write_bytes(bytes(21 << 20))
    for name in ("words.png", "words"):
        (media / name).write_text("Hello")
    await home.setup(*sign(8))
    await show(home, "good.png")
    for name, cause in {
        "wide.png": "more than 9 million pixels",
        "bomb.png": "more than 9 million pixels",
        "slow.jpg": "more than 9 million pixels",
        "long.gif": "has 501 frames, and the limit is 500",
        "large.gif": "8 frames of 3000 by 3000, which is too much",
        "cut.png": "is damaged",
        "heavy.png": "larger than 20 MB",
        "words.png": "is not a PNG, JPEG",
        "words": "needs a name that ends in",
        "missing.png": "is not in the media folder",
        "../outside.png": "is not in the media folder",
        str(media.parent / "outside.png"): "is not in the media folder",
        "http://127.0.0.1/a.png": "neither in the media folder nor an upload",
        "media-source://camera/camera.door": "neither in the media folder nor an upload",
    }.items():
        with pytest.raises(ServiceValidationError, match=cause):
            await show(home, name)
    await home.run()
    assert home.pixel() == RED


async def test_whatever_pillow_raises_costs_only_that_image(home, media, caplog):
    plain(RED).save(media / "a.png")
    look = {"id": "a", "name": "Logo", "effect": "Image", "image": "a.png"}
    with patch("PIL.ImageOps.exif_transpose", side_effect=TypeError("bad tag")):
        await home.setup(*sign(8), looks=[look])
    assert "The image a.png is damaged: bad tag" in caplog.text


async def test_two_lights_that_want_their_images_at_once_both_get_them(home, media):
    other = segment("Other", (1, 4), matrix={"width": 2, "height": 2})
    await home.setup(*sign(8), other)
    for light, color in (("sign", RED), ("other", GREEN)):
        plain(color).save(media / f"{light}.png")
        await home.call("ws28xx.show_image", f"light.{light}", image=f"{light}.png")
        await home.on(light, effect="off")
    await asyncio.gather(*(home.on(light, effect="Image") for light in ("sign", "other")))
    await home.run(2)
    assert home.wire()[3:5] == [GREEN, RED]


async def test_an_image_that_is_still_being_read_at_an_unload_is_refused(home, media):
    plain(RED).save(media / "a.png")
    await home.setup(*sign(8))
    reading, go_on, read = threading.Event(), threading.Event(), images.read_image

    def slowly(data):
        reading.set()
        go_on.wait(20)
        return read(data)

    with patch.object(images, "read_image", slowly):
        call = asyncio.ensure_future(show(home, "a.png"))
        await asyncio.to_thread(reading.wait, 20)
        await home.stop()
        go_on.set()
        with pytest.raises(ServiceValidationError) as caught:
            await call
    assert caught.value.translation_key == "not_loaded"
