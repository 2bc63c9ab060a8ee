"""Real Chromium on a real Home Assistant, whose SPI bytes go to the made-up kernel."""

from playwright.sync_api import expect
import pytest
import pytest_socket

from devtools.browser import chromium, open_dashboard
from devtools.fake_kernel import FakeKernel
from devtools.hass import Hass, wait_for
from tests.layouts import SPI0, layout, segment, strip

SCENE = '[{"id": "dinner", "name": "Dinner", "entities": {"light.sink": "on"}}]'
RELAY = "input_boolean: {relay: {name: Relay}}\n"

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def pi(tmp_path_factory):
    kernel = FakeKernel(tmp_path_factory.mktemp("kernel"))
    kernel.put("/dev/spidev0.0")
    yield kernel
    kernel.path("/dev/mem").unlink()


@pytest.fixture(scope="session")
def server(tmp_path_factory, pi):
    pytest_socket.enable_socket()
    hass = Hass(tmp_path_factory.mktemp("config"), env=pi.env, yaml=RELAY)
    with hass:
        hass.add_integration()
        yield hass


@pytest.fixture
def house(server, socket_enabled):
    """Start from 30 dark pixels on SPI, of which the first 5 are Sink."""
    for kind, content in (("scene", SCENE), ("automation", "[]")):
        (server.folder / f"{kind}s.yaml").write_text(content)
        server.call(f"{kind}.reload")
    # Lights that are taken away forget what they showed.
    server.call("ws28xx.set_layout", layout=layout())
    server.call("ws28xx.set_layout", layout=layout(strip(output=SPI0), segment("Sink", (1, 5))))
    wait_for(lambda: (server.state("light.sink") or {}).get("state") in ("on", "off"), "Sink")
    return server


# Playwright holds the thread's event loop, which Home Assistant's fixtures need between tests.
@pytest.fixture
def visit(house):
    errors = []

    def note(error):
        if "ws28xx_static" in (error.stack or ""):
            errors.append(error.stack)

    def open_page(**options):
        page = open_dashboard(browser, house, **options)
        page.on("pageerror", note)
        return page

    with chromium() as browser:
        yield open_page
    assert not errors
