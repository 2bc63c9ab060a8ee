import pytest

from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.layouts import SPI0, layout, segment, strip


def pwm(gpio):
    return {"type": "pwm", "gpio": gpio}


def spi(device):
    return {"type": "spi", "device": device}


def ddp(host, **more):
    return {"type": "ddp", "host": host, **more}


def named(name="A", **fields):
    return {"id": name.lower(), "name": name, **fields}


def stops(*positions):
    return [{"position": position, "color": "#ff0000"} for position in positions]


def grid(**matrix):
    return layout(strip(), segment("Sink", (1, 6), matrix={"width": 3, "height": 2, **matrix}))


def test_defaults_come_from_the_datasheet_and_stay_out_of_the_document():
    given = {"id": "a", "name": "A", "chip": "ws2805", "pixels": 9, "output": {"type": "virtual"}}
    parsed = parse_layout({"version": 1, "strips": [given]})
    found = parsed.strips["a"]
    assert (found.order, found.channel_milliamps, found.idle_milliamps) == ("RGBWC", 12, 0.6)
    assert parsed.document == {"version": 1, "strips": [given], "segments": []}


def test_harmless_spellings_are_tidied():
    given = strip(chip="WS2811", pixels=30.0, order="grb", max_milliamps=None) | {"name": " Tom "}
    assert parse_layout(layout(given)).document == layout(strip(order="GRB") | {"name": "Tom"})


def test_a_strip_and_a_segment_can_have_one_id():
    assert len(parse_layout(layout(strip(), segment("Kitchen", (1, 2)))).lights) == 2


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ([], "layout: must be an object, not []"),
        ({"strips": []}, "version: is missing"),
        (layout(version=2, more=1), "version: is 2, from a newer release"),
        (layout(strips={}), "strips: must be a list"),
        (
            layout(strip(gama=2)),
            "strips[0].gama (Kitchen): is not a known key. Did you mean gamma?",
        ),
        (layout(strip(chip="apa102")), "chip (Kitchen): must be one of ws2801, ws2811, ws2805"),
        (
            layout(strip(pixels=0)),
            "pixels (Kitchen): must be a whole number from 1 to 65,536, not 0",
        ),
        (layout(strip(pixels=True)), "not True"),
        (layout(strip(pixels=2.5)), "not 2.5"),
        (layout(strip(pixels=10**5000)), "not such a huge number"),
        (
            layout(strip(gamma=float("nan"))),
            "gamma (Kitchen): must be a number from 1 to 4, not nan",
        ),
        (layout(strip(invert="yes")), "must be true or false"),
        (layout(strip() | {"name": " "}), "strips[0].name: must be text of 1 to 100 characters"),
        (layout(strip() | {"name": "a\nb"}), "without control characters"),
        (layout(strip(id="a/b")), "id (Kitchen): must be text of 1 to 64 letters"),
        (layout(strip(), strip("Hall", id="kitchen")), "'kitchen' is already the id of Kitchen"),
        (layout(strip(order="RGBW")), "must have 3 letters"),
        (layout(strip(order="RGX")), "out of R, G, B, W, C and -"),
        (layout(strip(order="---")), "at least one connected output"),
        (layout(strip(order="RG-")), "all of R, G and B or none"),
        (layout(strip(order="C--")), "has C without W"),
        (layout(strip(chip="ws2805", order="RGBWW")), "W is the warm white and C the cold one"),
        (layout(strip(chip="ws2805", warm_kelvin=7000)), "must be below the cold white's 6500 K"),
        (layout(strip(chip="ws2801", clock_hz=26e6)), "from 50,000 to 25,000,000"),
        (layout(strip(chip="ws2801", timing="slow")), "timing (Kitchen): is for one-wire chips"),
        (layout(strip(invert=True)), "invert (Kitchen): is for the WS2801 only"),
        (layout(strip(max_milliamps=5)), "must be above the 9 mA that these pixels draw when dark"),
        (layout(strip(output="spi")), "output (Kitchen): must be an object"),
        (layout(strip(output={})), "output.type (Kitchen): is missing"),
        (layout(strip(output={"type": "spi"})), "output.device (Kitchen): is missing"),
        (layout(strip(output=spi("/etc/passwd"))), "must be a spidev node"),
        (layout(strip(output=spi("/dev/spidev0.0/../mem"))), "must be a spidev node"),
        (layout(strip(output=spi("/dev/spidev10.0"))), "is the boot EEPROM of a Pi 5"),
        (layout(strip(output=spi("/dev/spidev010.0"))), "is the boot EEPROM of a Pi 5"),
        (
            layout(strip(output=SPI0), strip("Hall", output=spi("/dev/spidev0.1"))),
            "strips[1].output (Hall): SPI bus 0 already drives Kitchen",
        ),
        (layout(strip(output=pwm(4))), "gpio (Kitchen): must be one of 12, 18, 13, 19, 21"),
        (layout(strip(output=pwm(12)), strip("B", output=pwm(18))), "PWM channel 0 already drives"),
        (layout(strip(output=pwm(12)), strip("B", output=pwm(13), timing="slow")), "one clock"),
        (layout(strip(chip="ws2801", output=pwm(18))), "needs a clock, and PWM has none"),
        (layout(strip(output=pwm(18), timing="long_one")), "needs an SPI output"),
        (layout(strip(output=pwm(18), pixels=4000)), "must be at most 3,600 on GPIO 18"),
        (layout(strip(pixels=65_536), strip("B")), "65,566 pixels, and the limit is 65,536"),
        (layout(*(strip(f"S{n}") for n in range(33))), "from 0 to 32 entries, not 33"),
        (layout(strip(), *(segment(f"S{n}", (1, 1)) for n in range(513))), "512 entries, not 513"),
        (layout(strip(), segment("Sink")), "ranges (Sink): must have from 1 to"),
        (layout(strip(), segment("Sink", ("x", 1, 2))), "there is no strip with the id 'x'"),
        (
            layout(strip(), segment("Sink", (1, 2), (31, 5))),
            "segments[0].ranges[1].first (Sink): pixel 31 is past the end of Kitchen, which has 30",
        ),
        (
            layout(strip(), segment("Sink", (9, 1), (5, 5))),
            "pixel 5 of Kitchen is in the segment twice",
        ),
        (
            layout(strip(pixels=65_536), *(segment(f"S{n}", (1, 65_536)) for n in range(17))),
            "the limit is 1,048,576",
        ),
        (layout(strip(), *(segment(n, *[(1, 1)] * 40_000) for n in "AB")), "65,536 ranges in all"),
        (layout(strip(supply="psu")), "supply (Kitchen): there is no supply with the id 'psu'"),
        (
            layout(strip(supply="a"), supplies=[named(max_milliamps=9)]),
            "(A): must be above the 9 mA",
        ),
        (layout(supplies=[named(switch="lock.door")]), "must be a switch's entity id"),
        (layout(supplies=[named(n, switch="switch.a") for n in "AB"]), "(B): already switches A"),
        (layout(looks=[named(effect="Nonesuch")]), "looks[0].effect (A): must be one of"),
        (layout(looks=[named("OFF", effect="Fire")]), "'OFF' is taken"),
        (layout(looks=[named(effect="Fire", palette="Mud")]), "no palette called 'Mud'"),
        (layout(looks=[named(effect="Fire", colors=[[1, 2, 300]])]), "from 0 to 255, not 300"),
        (layout(palettes=[named(stops=stops(50, 10))]), "must be in the order of their positions"),
        (layout(palettes=[named(stops=stops(50))]), "must have from 2 to 16 entries, not 1"),
        (layout(palettes=[named("default", stops=stops(0, 1))]), "'default' is taken"),
        (layout(strip(output=ddp("http://wled/"))), "host (Kitchen): must be a host name"),
        (
            layout(strip(output=ddp("a")), strip("B", output=ddp("A", first_pixel=30))),
            "such as at 31",
        ),
        (layout(strip(stream={})), "stream.senders (Kitchen): is missing"),
        (layout(strip(stream={"senders": ["ledfx.local"]})), "must be an IPv4 address"),
        (grid(width=4), "matrix (Sink): 4 x 2 needs 8 pixels, but the ranges hold 6"),
        (grid(width=60_000), "has 120,000 cells"),
        (grid(gaps=[7]), "gaps (Sink): must be different cells from 1 to 6"),
        (
            layout(strip(), segment("Sink", (1, 4), mirror=True, matrix={"width": 2, "height": 2})),
            "mirror (Sink): is for segments in a line",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_layout_names_the_place_and_the_cause(document, message):
    with pytest.raises(LayoutError) as raised:
        parse_layout(document)
    assert message in str(raised.value)
