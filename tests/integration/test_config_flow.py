from unittest.mock import patch

from homeassistant.data_entry_flow import FlowResultType
import pytest

from tests.layouts import SPI0, SPI1, layout, segment, strip


class Flow:
    """Steps through a config or options flow."""

    def __init__(self, manager, step):
        self.manager, self.step = manager, step

    async def submit(self, **answers):
        self.step = await self.manager.async_configure(self.step["flow_id"], answers)
        return self

    def options(self, field):
        return [
            option["value"] for option in self.step["data_schema"].schema[field].config["options"]
        ]

    def default(self, field):
        return next(key.default() for key in self.step["data_schema"].schema if key == field)

    @property
    def error(self):
        (field,) = self.step["errors"]
        return field, "{place}: {cause}".format(**self.step["description_placeholders"])


async def config_flow(hass):
    manager = hass.config_entries.flow
    return Flow(manager, await manager.async_init("ws28xx", context={"source": "user"}))


async def options_flow(home, choice=None):
    manager = home.hass.config_entries.options
    flow = Flow(manager, await manager.async_init(home.entry.entry_id))
    return await flow.submit(next_step_id=choice) if choice else flow


async def test_submitting_one_form_gives_a_working_virtual_light(home, hass):
    flow = await config_flow(hass)
    assert flow.options("output") == ["virtual", "ddp", "e131", "artnet"]
    assert list(flow.step["data_schema"].schema) == [
        *("name", "chip", "pixels", "output", "volts", "amps", "more")
    ]
    await flow.submit()
    assert flow.step["description_placeholders"]["assistant"] == "/ws28xx?assistant=led_strip"
    await home.run()
    await home.on("led_strip", rgb_color=(0, 255, 0), transition=0)
    assert home.wire("led_strip") == [[0, 255, 0]] * 30
    assert home.entry.data == {}
    assert (await config_flow(hass)).step["reason"] == "single_instance_allowed"


async def test_each_bus_is_offered_once_and_never_the_eeprom(home, hass, kernel):
    kernel.put("/dev/spidev10.0")
    flow = await config_flow(hass)
    assert flow.options("output")[:3] == ["/dev/spidev0.0", "/dev/spidev1.0", "virtual"]
    await flow.submit(name="Desk", chip="ws2801", volts=12, amps=2.5, more={"order": "bgr"})
    await home.run()
    assert (await home.get_layout())["strips"] == [
        {"id": "desk", "name": "Desk", "chip": "ws2801", "pixels": 30, "output": SPI0}
        | {"order": "BGR", "volts": 12, "max_milliamps": 2250}
    ]


async def test_pwm_is_offered_where_the_package_knows_the_board(home, hass):
    with patch("custom_components.ws28xx.engine.board.ws281x.require_support"):
        flow = await config_flow(hass)
        await flow.submit(output="18")
    await home.run()
    assert (await home.get_layout())["strips"][0]["output"] == {"type": "pwm", "gpio": 18}


async def test_bad_answers_are_named_and_can_be_corrected(home, hass, kernel):
    kernel.put("/sys/module/spidev/parameters/bufsiz", "4096")
    flow = await config_flow(hass)
    await flow.submit(name=" ")
    assert flow.error == ("name", "Name: must be text of 1 to 100 characters, not ' '")
    await flow.submit(chip="ws2805", pixels=194)
    assert flow.error[0] == "pixels"
    assert "spidev allows 4,096 (193 pixels). Add spidev.bufsiz=65536" in flow.error[1]
    await flow.submit(chip="ws2805", pixels=193, more={"order": "RGB"})
    assert "Wire order: must have 5 letters" in flow.error[1]
    await flow.submit(pixels=400, output="virtual", amps=0.1)
    assert flow.error[0] == "amps"
    assert not hass.config_entries.async_entries("ws28xx")
    assert (await flow.submit()).step["type"] is FlowResultType.CREATE_ENTRY


async def test_a_first_ddp_strip_is_asked_only_for_its_receiver(home, hass):
    flow = await (await config_flow(hass)).submit(output="ddp")
    assert list(flow.step["data_schema"].schema) == ["host", "port", "first_pixel"]
    assert (await flow.submit(host="no host")).error[0] == "host"
    await flow.submit(host="127.0.0.1")
    await home.run()
    assert (await home.get_layout())["strips"][0]["output"]["host"] == "127.0.0.1"


@pytest.mark.parametrize(
    ("chip", "asked"),
    [
        ("ws2811", {"timing"}),
        ("sk6812", {"timing", "warm_kelvin"}),
        ("ws2805", {"timing", "warm_kelvin", "cold_kelvin"}),
        ("ws2801", {"clock_hz"}),
    ],
)
async def test_a_strip_is_asked_only_for_what_its_chip_has(home, chip, asked):
    await home.setup(strip())
    flow = await (await options_flow(home, "add_strip")).submit(chip=chip)
    some = {"timing", "warm_kelvin", "cold_kelvin", "clock_hz"}
    assert some & set(flow.step["data_schema"].schema) == asked


async def test_a_second_strip_gets_the_free_bus_and_cannot_overlap_another(home, kernel):
    await home.setup(strip(output=SPI0))
    flow = await options_flow(home, "add_strip")
    assert flow.default("output") == SPI1["device"]
    await (await flow.submit(output=SPI0["device"], name="Kitchen")).submit(first_pixel=30)
    assert "SPI bus 0 already drives Kitchen" in flow.error[1]
    await flow.submit()
    assert [item["id"] for item in (await home.get_layout())["strips"]] == ["kitchen", "kitchen_2"]


async def test_editing_a_strip_keeps_what_the_form_does_not_show(home):
    before = strip(order="GRB", balance={"B": 0.5}, max_milliamps=900, output=SPI0)
    await home.setup(before)
    flow = await (await options_flow(home, "edit_strip")).submit(strip="kitchen")
    await (await flow.submit(name="Galley")).submit(max_milliamps=0)
    del before["max_milliamps"]
    assert await home.get_layout() == layout({**before, "name": "Galley"})


async def test_another_chip_starts_from_its_own_order(home):
    await home.setup(strip(order="GRB", timing="slow"))
    flow = await (await options_flow(home, "edit_strip")).submit(strip="kitchen")
    await (await flow.submit(chip="ws2805")).submit()
    assert await home.get_layout() == layout(strip(chip="ws2805"))


async def test_a_strip_cannot_be_shortened_under_a_segment(home):
    await home.setup(strip(), segment("Sink", (1, 30)))
    flow = await (await options_flow(home, "edit_strip")).submit(strip="kitchen")
    await flow.submit(pixels=20)
    assert flow.error[0] == "base"
    assert "Sink, Pixels: pixel 30 is past the end of Kitchen, which has 20" in flow.error[1]


async def test_typed_ranges_make_one_light_of_those_pixels_in_that_order(home):
    await home.setup(strip(), strip("Plain", pixels=17))
    await (await options_flow(home, "add_segment")).submit(name="Sink", ranges="1,3,6-10,21-30")
    await home.run()
    await home.call("light.turn_on", ["light.sink", "light.plain"], effect="Rainbow")
    assert home.lit() == [1, 3, *range(6, 11), *range(21, 31)]
    assert abs(home.rig.last()[[n - 1 for n in home.lit()]] - home.rig.last("plain")).max() <= 1


@pytest.mark.parametrize(
    ("ranges", "cause"),
    [
        ("1-x", "'1-x' is not a pixel"),
        ("25-31", "pixel 31 is past"),
        ("attic: 1", "called 'attic'"),
    ],
)
async def test_bad_ranges_are_named_and_change_nothing(home, ranges, cause):
    await home.setup(strip())
    flow = await (await options_flow(home, "add_segment")).submit(ranges=ranges)
    assert flow.error[0] == "ranges"
    assert cause in flow.error[1]
    assert await home.get_layout() == layout(strip())


async def test_a_segment_over_two_strips_can_be_edited(home):
    strips = strip(), strip("Hall")
    await home.setup(*strips, segment("A", (1, 2), ("hall", 9, 5), mirror=True))
    flow = await (await options_flow(home, "edit_segment")).submit(segment="a")
    assert flow.default("ranges") == "1-2, hall: 9-5"
    await flow.submit(ranges="4, hall: 9-5")
    assert await home.get_layout() == layout(
        *strips, segment("A", (4, 4), ("hall", 9, 5), mirror=True)
    )


async def test_removing_a_strip_keeps_the_part_of_a_segment_that_is_elsewhere(home):
    await home.setup(
        strip(), strip("Hall"), segment("A", (1, 2)), segment("B", (3, 4), ("hall", 1, 2))
    )
    await (await options_flow(home, "remove_strip")).submit(strip="kitchen")
    assert await home.get_layout() == layout(strip("Hall"), segment("B", ("hall", 1, 2)))
    await (await options_flow(home, "remove_segment")).submit(segment="b")
    await (await options_flow(home, "remove_strip")).submit(strip="hall")
    assert (await options_flow(home)).step["menu_options"] == ["add_strip"]
    assert home.hass.states.async_all("light") == []


async def test_a_removal_that_would_break_a_matrix_is_refused(home):
    grid = segment("Grid", (1, 2), ("hall", 1, 2), matrix={"width": 2, "height": 2})
    await home.setup(strip(), strip("Hall"), grid)
    flow = await (await options_flow(home, "remove_strip")).submit(strip="hall")
    assert "Grid, Matrix: 2 x 2 needs 4 pixels" in flow.error[1]


async def test_options_need_a_running_integration(home, hass):
    await home.setup(strip())
    await hass.config_entries.async_unload(home.entry.entry_id)
    assert (await options_flow(home)).step["reason"] == "not_loaded"


async def test_a_ddp_strip_asks_for_its_receiver(home):
    await home.setup(strip())
    flow = await (await options_flow(home, "add_strip")).submit(name="Shed", output="ddp")
    await flow.submit()
    assert flow.error == ("host", "Host: must be a host name or an IPv4 address, not ''")
    await flow.submit(host="127.0.0.1", first_pixel=31)
    flow = await (await options_flow(home, "edit_strip")).submit(strip="shed")
    await (await flow.submit()).submit()
    output = {"type": "ddp", "host": "127.0.0.1", "port": 4048, "first_pixel": 31}
    assert (await home.get_layout())["strips"][1]["output"] == output


async def test_editing_a_ddp_strip_keeps_the_fields_that_only_the_dashboard_asks_for(home):
    output = {"type": "ddp", "host": "127.0.0.1", "wires": 2, "silent_when_off": True}
    await home.setup(strip(output=output))
    flow = await (await options_flow(home, "edit_strip")).submit(strip="kitchen")
    await (await flow.submit()).submit(first_pixel=31)
    stored = (await home.get_layout())["strips"][0]["output"]
    assert stored == output | {"port": 4048, "first_pixel": 31}
