"""What the dashboard calls each field of a layout. Its forms show the units that are stored."""

from collections.abc import Sequence

# An output's own fields are labelled where they are declared.
# Where a key's label depends on what it is in, that comes before a dot.
LABELS = {
    "strips": "Strips",
    "segments": "Segments",
    "supplies": "Supplies",
    "palettes": "Palettes",
    "looks": "Looks",
    "name": "Name",
    "chip": "Chip",
    "pixels": "Pixels",
    "output": "Output",
    "order": "Wire order",
    "gamma": "Gamma",
    "balance": "Colour",
    "R": "Red balance",
    "G": "Green balance",
    "B": "Blue balance",
    "W": "White balance",
    "C": "Cold white balance",
    "warm_kelvin": "Warm white (K)",
    "cold_kelvin": "Cold white (K)",
    "max_fps": "Most frames a second",
    "transition_s": "Usual fade (s)",
    "clock_hz": "Clock (Hz)",
    "invert": "Inverted",
    "timing": "Pulses",
    "volts": "Voltage (V)",
    "max_milliamps": "Budget (mA)",
    "channel_milliamps": "Per channel (mA)",
    "idle_milliamps": "Per dark pixel (mA)",
    "supply": "Shared supply",
    "on_start": "At start-up",
    "on_stop": "At shutdown",
    "stream": "Receive a stream",
    "senders": "Allowed senders",
    "stream.port": "Listen on port",
    "stream.first_pixel": "From pixel",
    "first_channel": "Or from channel",
    "untyped_channels": "Pixels from xLights or Falcon Player are",
    "apply_balance": "Apply the strip's colour balance",
    "timeout_s": "Timeout (s)",
    "ranges": "Pixels",
    "reverse": "Reverse",
    "mirror": "Mirror",
    "grouping": "Grouping",
    "spacing": "Spacing",
    "offset": "Offset",
    "matrix": "Matrix",
    "width": "Width",
    "height": "Height",
    "start": "Start corner",
    "direction": "Wired in",
    "serpentine": "Serpentine",
    "gaps": "Gaps",
    "switch": "Switch",
    "on_delay_s": "On delay (s)",
    "off_delay_s": "Off delay (s)",
    "stops": "Stops",
    "position": "Position (%)",
    "color": "Colour",
    "effect": "Effect",
    "colors": "Colours",
    "speed": "Speed",
    "intensity": "Intensity",
    "palette": "Palette",
}


def label_of(path: Sequence[str | int]) -> str:
    """Name the innermost field of a path that has a label. A GPIO, say, is part of Output."""
    label, outer = "Layout", ""
    for key in (step for step in path if isinstance(step, str)):
        label = LABELS.get(f"{outer}.{key}") or LABELS.get(key, label)
        outer = key
    return label
