"""What the emulated Pi is given to do, which the tests need to know too."""

import numpy as np

from custom_components.ws28xx.engine.chips import CHIPS
from tests.engine.effects.canvas import film, moments

# Enough for each of the 256 values to occur in a frame of any chip.
PIXELS = 90
STRIPS = {
    **{chip: {"chip": chip} for chip in CHIPS},
    "ws2801 at 25 MHz": {"chip": "ws2801", "clock_hz": 25_000_000},
    "ws2801 at 3 MHz": {"chip": "ws2801", "clock_hz": 3_000_000},
    "ws2811 slow": {"chip": "ws2811", "timing": "slow"},
}
# The most pixels whose frame fits a bufsiz of 6,000. Each of these fills it to within 4 bytes.
MOST_PIXELS = {"ws2801": 2000, "ws2811": 480, "ws2805": 288}

_MONTHS_S = 3e7


def frames(chip, pixels=PIXELS):
    """Give two frames of all values, shuffled."""
    shape = (pixels, len(CHIPS[chip].order))
    values = np.random.default_rng(1).permutation(256).astype(np.uint8)
    return [np.resize(values, shape), np.resize(values[::-1], shape)]


def levels(effect):
    """Draw an effect at five moments of its run and after months, in levels from 0 to 255."""
    stills = film(effect, [*moments(effect, 5), _MONTHS_S + 0.1])
    assert np.isfinite(stills).all()
    return np.rint(stills * 255).astype(np.uint8)
