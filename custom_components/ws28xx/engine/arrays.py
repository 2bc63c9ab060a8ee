"""Names for the kinds of array that flow through the engine."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float32]
Bytes: TypeAlias = NDArray[np.uint8]
Indices: TypeAlias = NDArray[np.intp]

# Colours before gamma, from 0 to 1, shaped (channels in wire order, pixels). One column stands for
# every pixel, so a colour is (channels, 1) and multiplies with any row of per-pixel factors.
Colors: TypeAlias = Floats
