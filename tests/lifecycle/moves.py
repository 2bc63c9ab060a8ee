"""What Hypothesis chooses from: layouts, and calls with ordinary and odd values."""

import math

from hypothesis import strategies as st

from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.show import STYLES
from tests.integration.plug import PLUG
from tests.layouts import layout, segment, strip

STRIPS = "kitchen", "porch"
NAMES = *STRIPS, "a", "b", "c"
PIXELS = 8
# No fade, alert or effect that runs once takes longer.
LONGEST_S = 1.5

_ODD = st.sampled_from(["nan", math.nan, "inf", -math.inf, -1, 0, 1e300, "", "much", None, [], {}])


def _value(*ordinary):
    return st.integers(0, 11).flatmap(lambda n: _ODD if n == 11 else st.sampled_from(ordinary))


def _short(times):
    # Home Assistant clamps a long transition, where the other fields refuse one.
    return times.filter(lambda time: time not in ("inf", 1e300))


_COLOR = _value([255, 0, 0], [0, 0, 255], [10, 200, 90])
_PERCENT = _value(1, 35, 100)
_TIME = _short(_value(0, 0.3, 1))
_ENDLESS = [name for name, effect in EFFECTS.items() if not effect.runs_s]
_EFFECT = _value(
    "off", "Mine", "Chase", "Rainbow", "Pixels", "Live", "Solid", "Mix"
) | st.sampled_from(_ENDLESS)
_CONTROLS = {
    "speed": _PERCENT,
    "intensity": _PERCENT,
    "palette": _value("Lava", "Own", "Own colors"),
}
_LOOKING = {"color": _COLOR, "color_2": _COLOR, "brightness_pct": _PERCENT, **_CONTROLS}


def _call(action, entity, required=None, **optional):
    return st.tuples(
        st.just(action), st.just(entity), st.fixed_dictionaries(required or {}, optional=optional)
    )


_LIGHT = "light.{}"
CALLS = st.one_of(
    _call("light.turn_on", _LIGHT, {"rgb_color": _COLOR}, transition=_TIME, effect=st.just("off")),
    _call("light.turn_on", _LIGHT, {"effect": _EFFECT}, transition=_TIME),
    _call("light.turn_on", _LIGHT, brightness=_value(1, 90, 255), transition=_TIME),
    _call("light.turn_on", _LIGHT, {"color_temp_kelvin": _value(1, 2700, 99_999)}),
    # An odd step fails in Home Assistant, before it reaches a light.
    _call("light.turn_on", _LIGHT, {"brightness_step_pct": st.sampled_from([-30, 30])}),
    _call("light.turn_off", _LIGHT, transition=_TIME),
    _call("light.turn_off", _LIGHT),
    _call("light.toggle", _LIGHT, transition=_TIME),
    _call("number.set_value", "number.{}_speed", {"value": _PERCENT}),
    _call("number.set_value", "number.{}_intensity", {"value": _PERCENT}),
    _call("select.select_option", "select.{}_palette", {"option": _CONTROLS["palette"]}),
    _call("ws28xx.set_effect", _LIGHT, {"effect": _EFFECT}, transition=_TIME, **_LOOKING),
    _call(
        "ws28xx.set_effect",
        _LIGHT,
        {"effect": st.sampled_from(sorted(EFFECTS.keys() - _ENDLESS)), "duration": st.just(1)},
    ),
    _call("ws28xx.fade", _LIGHT, {"duration": _TIME}, brightness_pct=_PERCENT, color=_COLOR),
    _call(
        "ws28xx.fade",
        _LIGHT,
        {"duration": _TIME, "style": _value(*STYLES)},
        brightness_pct=_PERCENT,
        effect=_EFFECT,
        by_segment=st.booleans(),
    ),
    _call("ws28xx.next", _LIGHT, transition=_TIME),
    _call("ws28xx.alert", _LIGHT, {"duration": _TIME}, effect=_EFFECT, **_LOOKING),
    _call(
        "ws28xx.set_pixels",
        _LIGHT,
        {"pixels": _value("1", "2-1", "1, 5-8"), "color": _COLOR},
        transition=_TIME,
    ),
    _call(
        "ws28xx.show_progress",
        _LIGHT,
        {"value": _PERCENT},
        maximum=_PERCENT,
        color=_COLOR,
        shape=_value("bar", "spot"),
        glide=_TIME,
    ),
)


@st.composite
def layouts(draw, port):
    """Two strips, of which the porch has a plug, and segments that overlap and cross over."""

    def some(*choices):
        return draw(st.sampled_from(choices))

    pixel = st.integers(1, PIXELS)
    quick = {"pixels": PIXELS, "transition_s": 0.2, "max_fps": 10}
    quick |= some({}, {"on_off": {"style": some(*STYLES), "duration_s": 1, "by_segment": True}})
    entries = [{"effect": name, "duration_s": 86_400} for name in ("Mine", "Rainbow", "Plasma")]
    segments = [
        segment(
            name,
            *((on, draw(pixel), draw(pixel)) for on in some(STRIPS[:1], STRIPS[1:], STRIPS)),
            **some({}, {}, {"mirror": True}, {"reverse": True}),
        )
        for name in some("A", "AB", "CBA", "BC", "")
    ]
    if segments and some(True, True, False):
        segments[0]["stream"] = {"senders": ["127.0.0.1"], "port": port}
    stops = [
        {"position": 0, "color": "#00ff00"},
        {"position": 100, "color": some("#0000ff", "#fff000")},
    ]
    return layout(
        strip(chip=some("ws2811", "ws2805", "sk6812"), gamma=some(1, 1, 2.2), **quick),
        strip("Porch", order=some("RGB", "RGB", "WC-", "W--"), supply="psu", **quick),
        *segments,
        looks=[{"id": "mine", "name": "Mine", "effect": "Chase", "speed": some(20, 60)}],
        playlists=[{"id": "mix", "name": "Mix", "entries": entries, "shuffle": some(True, False)}],
        favorites=some([], ["Chase", "Mine", "Mix"]),
        palettes=some([], [{"id": "own", "name": "Own", "stops": stops}]),
        supplies=[{"id": "psu", "name": "Supply", "switch": PLUG, "off_delay_s": some(0, 4)}],
    )
