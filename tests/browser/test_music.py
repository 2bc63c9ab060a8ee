"""The Music tab, and text and images from the map."""

import io

from PIL import Image
from playwright.sync_api import expect

from devtools.browser import press
from devtools.music import radio, song
from tests.browser.steps import (
    choose,
    enter,
    pick,
    save,
    serious_findings,
    slide,
    wait_for_state,
    wait_until_lit,
)
from tests.layouts import SPI0, layout, segment, strip


def test_a_source_is_chosen_heard_tuned_and_missed(visit, house):
    page = visit()
    press(page, "Music")
    meter = page.get_by_role("region", name="Meter")
    pick(page, "Source of sound", "A microphone or a stream")
    enter(page, "Microphone or stream", "/etc/hostname")
    expect(page.get_by_role("alert")).to_contain_text("must be the name of a PulseAudio source")
    with radio(song(120, 1)[0]) as url:
        enter(page, "Microphone or stream", url)
        expect(meter).to_contain_text("Not saved")
        save(page)
        expect(meter).to_contain_text("Sound is captured only while")
        press(page, "Show Spectrum")
        expect(meter).to_contain_text("Listening")
        page.wait_for_function(
            "bar => bar.offsetHeight > 50", arg=meter.locator(".level").element_handle()
        )
        slide(page, "Delay", 200)
        save(page)
        assert house.layout()["sound"] == {"type": "ffmpeg", "input": url, "delay_ms": 200}
        assert serious_findings(page) == []
    expect(meter).to_contain_text("No sound")
    press(page, "Map")
    expect(page.get_by_role("alert")).to_contain_text("Music effects have no sound. The stream")


def test_a_matrix_is_given_a_text_and_an_uploaded_image(visit, house, pi):
    matrix = segment("Sink", (1, 30), matrix={"width": 6, "height": 5})
    house.call("ws28xx.set_layout", layout=layout(strip(output=SPI0), matrix))
    page = visit()
    choose(page, "Sink")
    pick(page, "Effect", "Text")
    enter(page, "Text", "L")
    wait_for_state(house, "light.sink", "on", text="L")
    wait_until_lit(pi, [2, 8, 14, 20, 26, 27, 28])
    pick(page, "Effect", "Image")
    dot, file = Image.new("RGB", (6, 5)), io.BytesIO()
    dot.putpixel((2, 1), (255, 0, 0))
    dot.save(file, "PNG")
    page.locator("ws28xx-panel input[type=file]").set_input_files(
        {"name": "dot.png", "mimeType": "image/png", "buffer": file.getvalue()}
    )
    wait_until_lit(pi, [9])
