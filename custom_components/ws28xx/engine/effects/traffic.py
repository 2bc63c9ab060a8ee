"""Traffic."""

import numpy as np

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import Loop, cap_1, room


def _lanes(frame: Frame) -> tuple[Loop, Loop, Colors]:
    # On a short light the cars close up, or the road would often be empty.
    scale = max(room(frame, 25), 0.4)

    def lane(stream: int, pixels: float) -> Loop:
        count = round(2 + 6 * frame.intensity)
        points = [(0.0, 0.0)]
        for car, late in enumerate(frame.random(stream, count).tolist()):
            front = (car + 0.55 * late) / count
            points += [(front, 0), (front + 0.008 / scale, 1), (front + 0.4 / count, 0)]
        return Loop(frame.column / (pixels * scale), (*points, (1, 0)))

    ends = np.hstack([frame.swatch(0), frame.swatch(-1)])
    return lane(0, 170), lane(1, -150), ends


@effect("Traffic", Kind.MOVING, intensity="Number of cars", palette="Night drive", flow=Flow.ACROSS)
def traffic(frame: Frame) -> Colors:
    """Stream tail lights one way and headlights the other, like a road at night."""
    away, towards, ends = frame.keep(_lanes)
    return cap_1(ends.dot(np.array((away.at(frame.t / 12), towards.at(frame.t / 7.3)))))
