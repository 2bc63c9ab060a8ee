"""Short ways to write layout documents."""

from custom_components.ws28xx.engine.validation.schema import parse_layout

SPI0 = {"type": "spi", "device": "/dev/spidev0.0"}
SPI1 = {"type": "spi", "device": "/dev/spidev1.0"}


def strip(name="Kitchen", chip="ws2811", pixels=30, **more):
    """Describe a virtual strip with no gamma and no fade, so that bytes are easy to foresee."""
    return {
        "id": name.lower(),
        "name": name,
        "chip": chip,
        "pixels": pixels,
        "output": {"type": "virtual"},
        "gamma": 1,
        "transition_s": 0,
        **more,
    }


def segment(name, *ranges, **more):
    """Take ranges as (first, last) on Kitchen, or as (strip, first, last)."""
    triples = (part if len(part) == 3 else ("kitchen", *part) for part in ranges)
    parts = [dict(zip(("strip", "first", "last"), part, strict=True)) for part in triples]
    return {"id": name.lower(), "name": name, "ranges": parts, **more}


def layout(*items, **more):
    return {
        "version": 1,
        "strips": [item for item in items if "chip" in item],
        "segments": [item for item in items if "ranges" in item],
        **more,
    }


def parsed_strip(**fields):
    return next(iter(parse_layout(layout(strip(**fields))).strips.values()))
