from custom_components.ws28xx.engine.layout.geometry import Geometry
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.layouts import layout, segment, strip


def test_spacing_pixels_stay_with_the_strip():
    geometry = Geometry(parse_layout(layout(strip(pixels=6), segment("A", (1, 4), spacing=1))))
    assert geometry.owned["strip:kitchen"]["kitchen"].tolist() == [1, 3, 4, 5]
