"""The chips, as their datasheets describe them. Adding a chip is adding a row."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Pulses:
    """The shortest and longest that each half of a one-wire bit may last."""

    zero_high_ns: tuple[int, int]
    zero_low_ns: tuple[int, int]
    one_high_ns: tuple[int, int]
    one_low_ns: tuple[int, int]
    min_period_ns: int = 0


@dataclass(frozen=True, kw_only=True)
class Chip:
    """One kind of driver chip."""

    name: str
    order: str
    latch_us: int
    channel_milliamps: float
    idle_milliamps: float
    pulses: Pulses | None = None
    max_clock_hz: int | None = None
    # SPI's clock for the timing `standard`, if the usual one misses the chip's windows.
    standard_clock_hz: int | None = None
    # The pulses that the timing `standard` stands for.
    standard_pulses: str = "standard"
    # How many of them may make up one pixel, as two WS2811 do on RGB+CCT strips.
    most_per_pixel: int = 1
    volts: float = 5

    @property
    def clocked(self) -> bool:
        """Whether the chip has a clock wire, and so no pulse widths to meet."""
        return self.pulses is None


_WORLDSEMI = Pulses(
    zero_high_ns=(220, 380),
    zero_low_ns=(580, 1000),
    one_high_ns=(580, 1000),
    one_low_ns=(580, 1000),
)
# What both tables of the WS2813 allow: that of the A to D, and the later one of the Mini.
_WS2813 = Pulses(
    zero_high_ns=(300, 380),
    zero_low_ns=(580, 1600),
    one_high_ns=(750, 1000),
    one_low_ns=(300, 420),
)
# The 400 kHz mode of old WS2811: 500, 2000, 1200 and 1300 ns, each give or take 150.
SLOW_PULSES = Pulses(
    zero_high_ns=(350, 650),
    zero_low_ns=(1850, 2150),
    one_high_ns=(1050, 1350),
    one_low_ns=(1150, 1450),
)

# docs/wiring.md names the source of each row.
CHIPS = {
    # The WS2801 latches after 500 us, but the WS2801S sheet asks for 1 ms. Its current is set by
    # a resistor: 20 mA is the sheet's example.
    "ws2801": Chip(
        name="WS2801",
        order="RGB",
        latch_us=1000,
        channel_milliamps=20,
        idle_milliamps=1,
        max_clock_hz=25_000_000,
    ),
    "ws2811": Chip(
        name="WS2811",
        order="RGB",
        latch_us=280,
        channel_milliamps=16.5,
        idle_milliamps=0.3,
        pulses=_WORLDSEMI,
        most_per_pixel=2,
    ),
    "ws2805": Chip(
        name="WS2805",
        order="RGBWC",
        latch_us=280,
        channel_milliamps=12,
        idle_milliamps=0.6,
        pulses=replace(_WORLDSEMI, min_period_ns=1250),
    ),
    # The timing is that of revision V5, but for the longer one that older revisions want. The
    # currents are theirs too, as they draw more. The clock gives 328 to 331 ns for each SPI bit.
    "ws2812b": Chip(
        name="WS2812B",
        order="GRB",
        latch_us=280,
        channel_milliamps=20,
        idle_milliamps=0.7,
        pulses=replace(_WORLDSEMI, one_high_ns=(650, 1000)),
        standard_clock_hz=3_049_000,
    ),
    "ws2813": Chip(
        name="WS2813",
        order="GRB",
        latch_us=300,
        channel_milliamps=18,
        idle_milliamps=0.7,
        pulses=_WS2813,
        standard_pulses="long_one",
    ),
    # The WS2813 for 12 V. Its three LEDs are in series, so white draws less than this foresees.
    "ws2815": Chip(
        name="WS2815",
        order="GRB",
        latch_us=300,
        channel_milliamps=15,
        idle_milliamps=2.1,
        pulses=_WS2813,
        standard_pulses="long_one",
        volts=12,
    ),
    "sk6812": Chip(
        name="SK6812 RGBW",
        order="GRBW",
        latch_us=80,
        channel_milliamps=20,
        idle_milliamps=1,
        pulses=Pulses(
            zero_high_ns=(150, 450),
            zero_low_ns=(750, 1050),
            one_high_ns=(450, 750),
            one_low_ns=(450, 750),
        ),
    ),
    # No source gave its idle current, so that is the figure of its sibling, the WS2805.
    "ws2814": Chip(
        name="WS2814",
        order="RGBW",
        latch_us=280,
        channel_milliamps=16.5,
        idle_milliamps=0.6,
        pulses=replace(_WORLDSEMI, min_period_ns=1250),
    ),
}
