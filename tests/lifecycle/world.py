"""A Home Assistant of its own for each example, whose timers run on the engine's clock."""

import asyncio
from contextlib import AsyncExitStack
import tempfile
from unittest.mock import patch

from homeassistant import loader
from homeassistant.helpers import frame
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_test_home_assistant, mock_storage

from custom_components.ws28xx.engine.outputs import writer
from custom_components.ws28xx.engine.outputs.base import OutputError
from tests.integration.home import Home, InProcessEngine
from tests.integration.plug import Plug
from tests.rig import Rig, Tap


class World:
    def __init__(self):
        self.rig = Rig()
        self.broken = set()
        self._loop = asyncio.new_event_loop()
        self._loop.time = lambda: self.rig.now_s
        self._stack = AsyncExitStack()
        self.do(self._open())

    def do(self, work):
        return self._loop.run_until_complete(work)

    async def _open(self):
        enter, write = self._stack.enter_context, Tap.write

        def write_unless_broken(tap, pixels):
            if tap._strip.id in self.broken:
                raise OutputError("unplugged")
            write(tap, pixels)

        enter(patch.object(Tap, "write", write_unless_broken))
        enter(patch.object(writer, "RETRY_S", 0))
        enter(patch("custom_components.ws28xx.hub.EngineProcess", InProcessEngine.on(self.rig)))
        self.stored = enter(mock_storage())
        folder = enter(tempfile.TemporaryDirectory())
        hass = await self._stack.enter_async_context(async_test_home_assistant(config_dir=folder))
        self._stack.push_async_callback(hass.async_stop, force=True)
        frame.async_setup(hass)
        hass.data.pop(loader.DATA_CUSTOM_COMPONENTS)
        assert await async_setup_component(hass, "scene", {})
        self.home, self.plug = Home(hass, self.rig), Plug(hass)

    def wait(self, seconds, step_s=0.5):
        for _ in range(round(seconds / step_s)):
            self.do(self.home.run(step_s))
            self.do(asyncio.sleep(0))
        self.do(self.home.run())

    def close(self):
        self.do(self._stack.aclose())
        self._loop.run_until_complete(self._loop.shutdown_default_executor())
        self._loop.close()
