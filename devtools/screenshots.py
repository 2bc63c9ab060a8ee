"""Take the dashboard's screenshots, of the demo's layout on a made-up Pi."""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, Page

from .browser import DESKTOP, PHONE, chromium, lasso, open_dashboard, press
from .demo import demo_home, furnish, music
from .fake_kernel import FakeKernel
from .hass import Hass

_IMAGES = Path(__file__).parents[1] / "docs" / "images"
# Fades end, and the frame rates are measured.
_SETTLE_MS = 1200


def _tour(browser: Browser, hass: Hass, folder: Path, device: str, theme: str) -> None:
    options = {**PHONE, "device_scale_factor": 2} if device == "phone" else DESKTOP
    page = open_dashboard(browser, hass, color_scheme=theme, **options)

    def shoot(scene: str) -> None:
        page.mouse.move(0, 0)
        page.wait_for_timeout(_SETTLE_MS)
        page.screenshot(path=folder / f"dashboard-{scene}-{theme}.png")

    if device == "phone":
        press(page, "Unfold Kitchen")
    page.locator(".bar", has_text="Worktop").first.click()
    if device == "phone":
        press(page, "Adjust edges")
    shoot(device)
    if (device, theme) == ("desktop", "light"):
        press(page, "Power")
        shoot("power")
        _add_a_strip(page)
        shoot("wiring")
    elif device == "desktop":
        press(page, "Looks")
        page.get_by_label("Try on").select_option(label="Skirting")
        shoot("looks")
        press(page, "Space")
        page.get_by_label("Light", exact=True).select_option(label="Tree")
        lasso(page, (0.4, 0.02), (0.6, 0.02), (0.6, 0.27), (0.4, 0.27))
        shoot("space")
    elif theme == "light":
        press(page, "Looks")
        press(page, "Matrix")
        page.get_by_label("Try on").select_option(label="Picture")
        shoot("matrix")
        press(page, "Mine")
        press(page, "Open Harbour lights")
        shoot("look")
        press(page, "Cancel")
        press(page, "Edit the palette Harbour")
        shoot("palette")
    else:
        _add_a_strip(page)
        press(page, "Find the order and length for me")
        shoot("assistant")
    if (device, theme) in (("desktop", "dark"), ("phone", "light")):
        _cards(page, hass, folder / f"cards-{device}-{theme}.png")
    page.context.close()


def _cards(page: Page, hass: Hass, path: Path) -> None:
    page.goto(f"{hass.url}/my-lights")
    page.locator("ws28xx-preview").first.wait_for()
    page.wait_for_timeout(2 * _SETTLE_MS)
    hass.call(
        "ws28xx.fade", entity_id="light.staircase", style="from_start", by_segment=True, duration=3
    )
    page.wait_for_timeout(_SETTLE_MS)
    width = page.evaluate("innerWidth")
    page.screenshot(path=path, clip={"x": 0, "y": 0, "width": width, "height": 640})
    hass.call("light.turn_off", entity_id="light.staircase", transition=0)


def _add_a_strip(page: Page) -> None:
    press(page, "Strips")
    press(page, "Add a strip")
    page.get_by_label("Chip").select_option("ws2805")


def main() -> None:
    """Photograph a desktop and a phone in both themes."""
    parser = argparse.ArgumentParser(prog="scripts/screenshots", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=_IMAGES)
    folder = parser.parse_args().folder
    with TemporaryDirectory(prefix="ws28xx-screenshots-") as temporary:
        kernel = FakeKernel(Path(temporary, "kernel"))
        kernel.put("/dev/spidev0.0")
        kernel.put("/proc/device-tree/model", "Raspberry Pi 4 Model B")
        with demo_home(Path(temporary, "config"), env=kernel.env) as hass, chromium() as browser:
            furnish(hass)
            for device in ("desktop", "phone"):
                for theme in ("light", "dark"):
                    _tour(browser, hass, folder, device, theme)
            with music(hass):
                page = open_dashboard(browser, hass, color_scheme="dark", **DESKTOP)
                press(page, "Music")
                page.get_by_text("Listening").wait_for()
                page.wait_for_timeout(2 * _SETTLE_MS)
                page.screenshot(
                    path=folder / "dashboard-music-dark.png",
                    clip={"x": 0, "y": 0, "width": page.evaluate("innerWidth"), "height": 620},
                )


if __name__ == "__main__":
    main()
