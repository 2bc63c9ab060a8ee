import random

from custom_components.ws28xx.engine.layout.ranges import RangeError, parse_ranges


def test_fuzzed_text_gives_ranges_or_a_clean_error():
    rng, accepted = random.Random(7), 0
    pieces = [*"0123456789--,,:; \n\0.a\u2013\u0663\u00b2\ud800", "65536", "1e9"]
    for _ in range(20_000):
        try:
            ranges = parse_ranges("".join(rng.choices(pieces, k=rng.randrange(9))))
        except RangeError:
            continue
        accepted += 1
        assert all(1 <= pixel <= 65_536 for _, *ends in ranges for pixel in ends)
    assert accepted > 1000
