"""Bad messages, and the last frame."""

import math

import pytest

from tests.layouts import layout, segment, strip

RED, A, B = (200, 0, 0), "segment:a", "segment:b"
STEP = {"start_s": 1000, "fade_s": 0, "picture": {"colors": [RED]}}


@pytest.fixture(autouse=True)
def _layout(rig):
    rig.tell({"layout": layout(strip(pixels=2), segment("A", (1, 1)), segment("B", (2, 2)))})


def showing(**picture):
    return [STEP | {"picture": {"colors": [RED], **picture}}]


@pytest.mark.parametrize(
    ("topic", "value"),
    [
        (f"light/{A}", [STEP | {"fade_s": None}]),
        (f"light/{A}", [STEP | {"start_s": math.nan}]),
        (f"light/{A}", [STEP | {"brightness": 2}]),
        (f"light/{A}", showing(colors=[])),
        (f"light/{A}", showing(effect="Timer", rate=0)),
        (f"light/{A}", showing(effect="Rainbow", stops=[[0, "red"]])),
        (f"alert/{A}", showing(painted=[[1, 1, [1, 2]]])),
        (f"alert/{A}", "text"),
        ("layout", {"strips": [{}]}),
        ("layout", None),
        ("probe", {}),
        ("unpowered", None),
        ("streams", {A: math.inf}),
        ("marks", [{"strip": "kitchen", "first": 1, "last": 2}]),
        ("unheard_of", 1),
    ],
)
def test_a_bad_message_is_dropped_and_named_once_and_the_rest_goes_on(rig, caplog, topic, value):
    for _ in range(2):
        rig.tell({topic: value, f"light/{B}": [STEP]})
        rig.run()
    assert rig.last().tolist() == [[0, 0, 0], list(RED)]
    assert caplog.messages == [f"Dropped a bad message on {topic}"]


@pytest.mark.parametrize(("fade_s", "last"), [(0.4, 0), (10, 0), (100, 200)])
def test_the_last_frame_shows_the_end_of_a_short_fade(rig, fade_s, last):
    rig.show(A, RED)
    rig.run()
    rig.show(A, None, fade_s=fade_s)
    rig.conversation.close(rig.now_s)
    assert rig.last()[0, 0] == last


def test_the_last_frame_shows_no_alert_and_no_mark(rig):
    rig.show(A, RED)
    marks = [{"strip": "kitchen", "first": 1, "last": 2, "color": [9, 9, 9]}]
    rig.tell({f"alert/{B}": [STEP], "marks": marks})
    rig.run()
    rig.conversation.close(rig.now_s)
    assert rig.last().tolist() == [list(RED), [0, 0, 0]]
