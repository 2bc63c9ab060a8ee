"""What the integration's tests act through."""

from pytest_homeassistant_custom_component.common import MockConfigEntry, async_fire_time_changed

from custom_components.ws28xx.engine.messages import AskPreview
from custom_components.ws28xx.process import EngineProcess
from tests.layouts import layout


class InProcessEngine(EngineProcess):
    """Hands the messages for the pipe to a rig."""

    rig = None

    @classmethod
    def on(cls, rig):
        return type("OnRig", (cls,), {"rig": rig})

    def now(self):
        return self.rig.now_s

    async def async_start(self):
        self.rig.restart()
        self.deliver()
        self.rig.engine.tick(self.rig.now_s)

    async def async_stop(self):
        self.deliver()
        self.rig.conversation.close(self.rig.now_s)

    def send(self, message):
        super().send(message)
        if isinstance(message, AskPreview):
            self._hass.loop.call_soon(self.report)

    def deliver(self):
        message, self._unsent = self._unsent, {}
        self.rig.tell(message)

    def report(self):
        self.deliver()
        self.rig.engine.tick(self.rig.now_s)
        self._take(self.rig.conversation.report(self.rig.now_s))


class Home:
    def __init__(self, hass, rig):
        self.hass, self.rig = hass, rig

    @property
    def entry(self):
        return self.hass.config_entries.async_entries("ws28xx")[0]

    @property
    def hub(self):
        return self.entry.runtime_data

    async def setup(self, *items, works=True, **more):
        entry = MockConfigEntry(domain="ws28xx", data={"layout": layout(*items, **more)})
        entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(entry.entry_id) == works
        await self.run()

    async def restart(self):
        await self.stop()
        await self.start()

    async def boot(self):
        """Restart as all of Home Assistant does, where `restart` is a reload."""
        await self.stop()
        await self.start(booting=True)

    async def stop(self):
        assert await self.hass.config_entries.async_unload(self.entry.entry_id)

    async def start(self, *, booting=False):
        if booting:
            del self.hass.data["ws28xx_has_run"]
        self.rig.sent.clear()
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.run()

    async def kill_engine(self):
        """Start a new engine, which is told the last of every topic."""
        self.rig.engine.close()
        self.rig.restart()
        self.rig.tell(self.hub.engine._topics)
        await self.run()

    async def run(self, seconds=0.02):
        """Let Home Assistant settle, and then the engine run."""
        await self.hass.async_block_till_done()
        self.hub.engine.deliver()
        self.rig.run(seconds)
        self.hub.engine.report()
        await self.hass.async_block_till_done()

    async def wait(self, freezer, seconds):
        """Move Home Assistant's timers along with the engine's clock."""
        freezer.tick(seconds)
        async_fire_time_changed(self.hass)
        await self.run(seconds)

    async def call(self, action, entity_id=None, context=None, **data):
        if entity_id:
            data["entity_id"] = entity_id
        await self.hass.services.async_call(
            *action.split("."), data, blocking=True, context=context
        )
        await self.run()

    async def on(self, name, **data):
        await self.call("light.turn_on", f"light.{name}", **data)

    async def off(self, name, **data):
        await self.call("light.turn_off", f"light.{name}", **data)

    async def set_layout(self, *items, **more):
        await self.call("ws28xx.set_layout", layout=layout(*items, **more))

    async def get_layout(self):
        answer = await self.hass.services.async_call(
            "ws28xx", "get_layout", blocking=True, return_response=True
        )
        return answer["layout"]

    def state(self, name):
        return self.hass.states.get(name if "." in name else f"light.{name}").state

    def attributes(self, name):
        return self.hass.states.get(name if "." in name else f"light.{name}").attributes

    def wire(self, strip="kitchen"):
        """Decode the last frame into a list of pixels."""
        return self.rig.last(strip).tolist()

    def pixel(self, strip="kitchen"):
        """Give the bytes that all pixels have."""
        (pixel,) = set(map(tuple, self.wire(strip)))
        return list(pixel)

    def lit(self, strip="kitchen"):
        """List the pixels that are not dark, counted from 1."""
        return [number for number, pixel in enumerate(self.wire(strip), 1) if any(pixel)]
