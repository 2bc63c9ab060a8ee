"""Our nearest effect and palette for WLED's numbers, and the colours that its effects draw in."""

SOLID, COLORFUL, SUNRISE = 0, 34, 104
# Solid Pattern and Solid Pattern Tri.
TWO_RUNS, THREE_RUNS = 83, 84
IMAGE, TEXT = 53, 122

# WLED's effects by our nearest, and then by what they draw in. After a slash comes the background.
#   1, 2, 3      that colour of the segment; 0 is black
#   p1, p2, p3   the palette, or that colour if the palette is Default
#   q            like p1 since WLED 0.14, and like P before
#   P            the palette, or the one in DEFAULT_PALETTES if it is Default
#   W            the palette, or a rainbow if it is Default
#   R            always a rainbow
#   F            fixed colours, which our effect's own palette stands for
_EFFECTS: dict[str, dict[str, tuple[int, ...]]] = {
    "Aurora": {"p1 p2 p3": (38,), "P": (174,)},
    "Blink": {"p1/2": (1, 23), "W/2": (24, 26), "1/p2": (25,)},
    "Blobs": {"q/0": (121, 154)},
    "Bouncing balls": {"p1 3/2": (48, 91, 95)},
    "Braid": {"1 2 3": (62,), "p1/2": (105, 108, 109), "q": (184,)},
    "Breathe": {"p1/2": (2, 12)},
    "Candle": {"p1": (45,), "p1/2": (88, 102)},
    "Candy stripes": {
        "p1/2": (16, 37),
        "P": (COLORFUL, 113),
        "W": (39,),
        "1 3/p2": (54,),
        "R": (61,),
    },
    "Chase": {
        "p1/2": (15,),
        "1/p2": (27,),
        "1 3/p2": (28,),
        "1 3/W": (29,),
        "1 2/W": (30, 32),
        "2/p1": (31,),
        "1 2/3": (50,),
        "p1 p3/2": (52,),
        "p1/p2": (78,),
    },
    "Clouds": {"q/0": (69, 70, 71, 72, 73), "P": (107, 146)},
    "Color blend": {"P": (115,)},
    "Color loop": {"W": (5, 8), "1 2 p3": (56,)},
    "Color waves": {"R": (63,), "q/0": (67,)},
    "Color wipe": {"p1/2": (3, 6), "W": (4, 36), "1 2 p3": (55,)},
    "Comet": {"p1/2": (41,), "1/p2": (47,), "p1 3/2": (59,), "q": (76, 77)},
    "Digital rain": {"F": (153,)},
    "Disco": {"W": (7, 117), "q": (68,)},
    "Dissolve": {"p1/2": (18,), "W/2": (19,)},
    "Drips": {"1/2": (96,)},
    "Fairy lights": {"p1/2": (49, 51)},
    "Fire": {"P": (66,)},
    "Fireworks": {"p1/2": (42, 90), "W/2": (89,)},
    "Fountain": {"P": (110,), "W": (179,)},
    "Glitter": {"P 3": (87,), "1 3": (103,)},
    "Hearth": {"P": (149,)},
    "Heartbeat": {"p1/2": (100,)},
    "Kaleidoscope": {"P": (150, 173), "q": (168,)},
    "Lava lamp": {"q/0": (97,)},
    "Marquee": {"p1/2": (13,), "W/2": (14,)},
    "Music fire": {"F": (143,)},
    "Music glow": {"p1/2": (133, 135, 145, 185)},
    "Music halo": {"P/2": (175,), "P": (165,), "F": (186,)},
    "Music meter": {"p1/2": (132, 136, 156, 157, 158)},
    "Music pulses": {"p1/2": (129, 148), "R": (137, 159)},
    "Music river": {"p1/2": (130, 131, 140), "R": (138,)},
    "Music sparks": {"p1/2": (128, 134, 141, 144, 155, 163)},
    "Music waterfall": {"R": (160,)},
    "Ocean": {"q/0": (75,), "P": (101,)},
    "Ombre": {"1": (SOLID,)},
    "Pattern": {"1 2 3": (THREE_RUNS,)},
    "Pendulums": {"W": (64,), "p1/2": (111,), "p1": (112,)},
    "Plasma": {"W": (124,), "P": (125, 178), "q/0": (180,)},
    "Progress bar": {"p1/2": (98,)},
    "Rainbow": {"W": (9,), "W/1": (33,), "1/p2": (46,), "P": (65,)},
    "Ripples": {"p1/2": (43,), "P/2": (79,), "W": (99,)},
    "Scanner": {"p1/2": (10, 40, 92), "p1 p3/2": (11,), "p1 3/2": (60, 93), "W/2": (94,)},
    "Shimmer": {"P": (74,), "P/2": (80, 81)},
    "Spectrum": {"p1 3": (139,)},
    "Spiral": {"P": (126, 164, 182), "q": (183,)},
    "Spooky eyes": {"p1/2": (58, 82)},
    "Spotlights": {"p1/2": (83, 85, 86)},
    "Stack": {"p1/2": (44,)},
    "Sunrise": {"P": (SUNRISE,)},
    "Television": {"F": (116,)},
    "Text": {"p1/0": (TEXT,)},
    "Thunderstorm": {"p1/2": (57,)},
    "Twinkle": {"p1/2": (17, 106), "1/p2": (20,), "2/p1": (21, 22)},
}
NEAREST_EFFECT = {
    number: (name, drawn_in)
    for name, kinds in _EFFECTS.items()
    for drawn_in, numbers in kinds.items()
    for number in numbers
}
# These add white sparks, so they are lit even when every colour is black.
WHITE_SPARKS = frozenset({87, 89, 90, 103})

# Ours take either colours or a palette, where WLED's take both. Each of these has one of the other
# kind that moves much like it, for when that shows more of a preset's colours.
STAND_INS = {
    "Blink": "Disco",
    "Bouncing balls": "Scanner",
    "Braid": "Chase",
    "Breathe": "Color loop",
    "Candle": "Lava lamp",
    "Chase": "Candy stripes",
    "Comet": "Chase",
    "Fairy lights": "Twinkle",
    "Fireworks": "Twinkle",
    "Heartbeat": "Color loop",
    "Marquee": "Candy stripes",
    "Pendulums": "Scanner",
    "Progress bar": "Gradient",
    "Scanner": "Pendulums",
    "Shimmer": "Twinkle",
    "Spooky eyes": "Twinkle",
    "Spotlights": "Gradient",
    "Stack": "Chase",
    "Twinkle": "Confetti",
}
# Our effects that draw a palette's colours on a dark background, which cannot be changed.
ON_BLACK = frozenset(
    {
        *(
            "Aurora",
            "Bouncing balls",
            "Braid",
            "Comet",
            "Confetti",
            "Disco",
        ),
        *("Fairy lights", "Fireworks", "Fountain", "Kaleidoscope", "Pendulums", "Spiral"),
        *("Shimmer", "Spooky eyes", "Stack"),
        *("Music glow", "Music halo", "Music meter", "Music pulses", "Music river"),
        *("Music sparks", "Spectrum"),
    }
)

_PALETTES = {
    "Amethyst": (28, 40),
    "Aurora": (50, 55),
    "Autumn": (23, 32, 39),
    "Berry": (19, 41),
    "Blossom": (61,),
    "Candlelight": (17,),
    "Candy cane": (33,),
    "Carnival": (1, 6, 34),
    "Christmas": (31,),
    "Desert": (22,),
    "Diwali": (56,),
    "Dusk": (13, 21),
    "Embers": (66,),
    "Fire and ice": (54, 62),
    "Flames": (35,),
    "Forest": (10, 14, 25),
    "Ice": (15,),
    "Jewels": (46, 70),
    "Lagoon": (26, 63),
    "Lanterns": (47, 69),
    "Lava": (8, 68),
    "Lavender": (38,),
    "Midnight": (60,),
    "Neon": (29, 45, 58),
    "Ocean": (9, 36),
    "Pastel": (20, 57, 65),
    "Peacock": (30, 37, 43, 59),
    "Rainbow": (11, 12),
    "Sea glass": (51,),
    "Shamrock": (24,),
    "Sky": (7,),
    "Synthwave": (16, 18, 64, 67),
    "Traffic light": (71,),
    "Tropical": (27, 42, 44),
    "Valentine": (49,),
    "Vintage bulbs": (48, 52, 53),
}
NEAREST_PALETTE = {number: name for name, numbers in _PALETTES.items() for number in numbers}

RAINBOW, PARTY = 11, 6
# What the palette Default means for an effect, where it is not Party.
_DEFAULT_FOR = {
    9: (69, 101),
    RAINBOW: (87,),
    20: (70,),
    26: (67, 73),
    35: (66, 72, SUNRISE, 149),
    43: (71,),
    48: (COLORFUL,),
    50: (174,),
}
DEFAULT_PALETTES = {fx: palette for palette, numbers in _DEFAULT_FOR.items() for fx in numbers}
# The palettes made of a segment's colours: which of the three, from start to end.
FROM_COLORS = {2: (1,), 3: (1, 2), 4: (3, 2, 1), 5: (1, 2, 3)}
# Custom palettes count down from the first of these up to WLED 0.15, and from the second in 16.
CUSTOM_FROM = (255, 200)
