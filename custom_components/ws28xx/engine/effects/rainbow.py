"""Rainbow."""

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame, wheel_places


def _spread(frame: Frame) -> Indices:
    # A repeat needs a pixel for each of a rainbow's six colours.
    repeats = min(4 ** (2 * frame.intensity - 1), max(frame.width / 6, 1))
    return wheel_places(frame.x * repeats)


@effect(
    "Rainbow",
    Kind.MOVING,
    intensity="Repeats",
    palette="Rainbow",
    needs_color=True,
    flow=Flow.ACROSS,
)
def rainbow(frame: Frame) -> Colors:
    """Slide the whole palette along the light."""
    return frame.spin(frame.keep(_spread), frame.phase(8))
