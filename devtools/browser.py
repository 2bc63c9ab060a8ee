"""Chromium on the dashboard, for the browser tests, the screenshots and the benchmark."""

from collections.abc import Iterator
from contextlib import contextmanager
import os
import shutil
from typing import Any

from playwright.sync_api import Browser, Locator, Page, sync_playwright

from .hass import Hass

DESKTOP: dict[str, Any] = {"viewport": {"width": 1440, "height": 900}}
PHONE: dict[str, Any] = {
    "viewport": {"width": 360, "height": 740},
    "has_touch": True,
    "is_mobile": True,
}

_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)
# The same sums as the page's own grid, from what it tells its stylesheet.
_CENTRE = """(board, pixel) => {
    const size = (name) => parseFloat(board.style.getPropertyValue(name));
    const columns = board.querySelector("canvas").width;
    const {left, top} = board.getBoundingClientRect();
    return [
        left + ((pixel - 1) % columns + 0.5) * size("--cell"),
        top + Math.floor((pixel - 1) / columns) * size("--row") + size("--led-y"),
    ];
}"""


@contextmanager
def chromium() -> Iterator[Browser]:
    """Start $CHROMIUM, or the one on the PATH, able to reach loopback only."""
    path = (
        os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    )
    if not path:
        raise RuntimeError("Chromium is not on the PATH. Install it, or set CHROMIUM to its path")
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=path, args=_FLAGS) as browser,
    ):
        yield browser


def open_dashboard(browser: Browser, hass: Hass, **options: Any) -> Page:
    """Open the panel in a context of its own, and wait for its first view."""
    context = browser.new_context(**{**DESKTOP, "service_workers": "block", **options})
    context.set_default_timeout(60_000)
    page = context.new_page()
    page.goto(f"{hass.url}/ws28xx")
    page.locator("ws28xx-map-view :is(.board, .welcome, [aria-label^=Unfold])").first.wait_for()
    page.locator("#ha-launch-screen").wait_for(state="hidden")
    return page


def board_of(page: Page, strip: str) -> Locator:
    """Find the map of a strip by its name."""
    return page.get_by_role("application", name=f"Pixels of {strip}")


def centre_of(page: Page, strip: str, pixel: int) -> tuple[float, float]:
    """Find where a pixel is on the screen."""
    x, y = board_of(page, strip).evaluate(_CENTRE, pixel)
    return x, y


def drag(page: Page, strip: str, first: int, last: int) -> None:
    """Drag the mouse from one pixel to another."""
    board_of(page, strip).scroll_into_view_if_needed()
    page.mouse.move(*centre_of(page, strip, first))
    page.mouse.down()
    page.mouse.move(*centre_of(page, strip, last), steps=3)
    page.mouse.up()


def press(within: Page | Locator, name: str) -> None:
    """Click the button with exactly this name."""
    within.get_by_role("button", name=name, exact=True).click()


def trace(page: Page, *corners: tuple[float, float]) -> None:
    """Drag over the Space view's stage, through shares of its width and height."""
    box = page.locator("ws28xx-space-stage canvas").bounding_box()
    assert box
    for index, (right, down) in enumerate(corners):
        page.mouse.move(box["x"] + right * box["width"], box["y"] + down * box["height"], steps=3)
        if not index:
            page.mouse.down()
    page.mouse.up()


def lasso(page: Page, *corners: tuple[float, float]) -> None:
    """Select the pixels within some corners of the stage."""
    press(page, "Lasso")
    trace(page, *corners)
