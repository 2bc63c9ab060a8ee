import json
import subprocess
import sys

import numpy as np
import pytest

from custom_components.ws28xx.engine.layout.files import FileError
from custom_components.ws28xx.engine.layout.positions import as_list
from custom_components.ws28xx.engine.mapping.files import read_positions
from devtools.tree import tree

PLAIN = [[1.5, 2, 3], [-4, 5.5, 6], [7, 8, 9]]


def read(text, up=None, encoding="utf-8"):
    imported = read_positions(text.encode(encoding), up)
    return as_list(imported.points, flat=imported.flat)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "1.5,2,3\r\n-4,5.5,6\r\n7,8,9\r\n\r\n",
        "[1.5, 2, 3]\n[-4, 5.5, 6]\n[7, 8, 9]",
        "points = [\n (1.5, 2, 3),\n (-4, 5.5, 6),  # on top\n (7, 8, 9),\n]",
        "[(1.5, 2, 3), (-4, 5.5, 6), (7, 8, 9)]",
        "[[ 1.5e+00  2.   3. ]\n [-4.   5.5  6. ]\n [ 7.   8.   9. ]]",
        "(np.float64(1.5), np.int64(2), 3)\n(-4, np.float64(5.5), 6)\n(7, 8, 9)",
        "{1.5f, 2f, 3f},\n{-4f, 5.5f, 6f},\n{7f, 8f, 9f}",
        "Tree 2026, 500 LEDs, take 2\n;;\n1,5;2;3\n-4;5,5;6\n7;8;9\n;;\n",
        '"1,5","2","3"\n"-4","5,5","6"\n"7","8","9"',
        "1,5\t2\t3\n\N{MINUS SIGN}4\t5,5\t6\n7\t8\t9",
        "LED 1: x=1.5 y=2 z=3\nLED 2: x=-4 y=5.5 z=6\nLED 3: x=7 y=8 z=9",
        "0 1.5 2 3\n1 -4 5.5 6\n2 7 8 9",
        "sep=;\nPixel;Z (cm);X (cm);Y (cm)\n1;3;1,5;2\n3;9;7;8\n2;6;-4;5,5\n;;;",
        "x y z\n1.5 2 3\n-4 5.5 6\n7 8 9",
        '{"coordinates": [{"x":1.5,"y":2,"z":3},{"x":-4,"y":5.5,"z":6},{"x":7,"y":8,"z":9}]}',
        json.dumps({"light.tree": {"positions": PLAIN}}),
    ],
)
def test_a_plain_list_is_read_however_it_was_printed(text, encoding):
    assert read(text, encoding=encoding) == PLAIN


@pytest.mark.parametrize(
    ("text", "kind", "points"),
    [
        ("-0.5,0.25,0\n0.5,-1,3", "GIFT", [[-0.5, 0, -0.25], [0.5, 3, 1]]),
        (
            "index,x,y,z,xn,yn,zn,error\n1,1,2,3,0,0,1,0.1\n3,4,5,6,0,0,1,0.1",
            "marimapper map",
            [None, [1, 2, 3], None, [4, 5, 6]],
        ),
        ("index,u,v\n0,0.5,0.25\n2,1,1", "marimapper view", [[0.5, -0.25], None, [1, -1]]),
        (
            "address,x,y,z\n0,1,2,3\n1,0,0,0\n2,0,0,0\n3,4,5,6",
            "Lightwork",
            [[1, 2, 3], None, None, [4, 5, 6]],
        ),
        ("[[0,0], // first\n[100,0],[100,50],]", "Pixelblaze", [[0, 0], [100, 0], [100, -50]]),
        ("[[1,2,3],[0,0,0],[0,0,0],[4,5,6]]", "Pixelblaze", [[1, -2, 3], None, None, [4, -5, 6]]),
        ("[[1,2],null,[3,4]]", "list", [[1, 2], None, [3, 4]]),
        ("(1, 2)\nNone\n(3, 4)", "list", [[1, 2], None, [3, 4]]),
        ("1,2\n,\n3,4", "list", [[1, 2], None, [3, 4]]),
        ("{'id': 0, 'x': 1, 'y': 2}\n{'id': 1, 'x': 3, 'y': 4}", "list", [[1, 2], [3, 4]]),
        ("LED index,X,Y\n0,1,2\n2,3,4", "list", [[1, 2], None, [3, 4]]),
        ('[{"id":3,"x":3,"y":4},{"id":1,"x":1,"y":2}]', "list", [[1, 2], None, [3, 4]]),
        ("-1,-1,0\n1,1,0", "list", [[-1, -1, 0], [1, 1, 0]]),
        ("0: (1, 2)\n1: (3, 4)", "list", [[1, 2], [3, 4]]),
        (
            '<custommodel parm1="9" CustomModel=",1,;2,,2;,,4"/>',
            "xLights",
            [[1, 0], [1, -1], None, [2, -2]],
        ),
        ('<custommodel CustomModel="1,;,|,;,2"/>', "xLights", [[0, 0, 0], [1, -1, -1]]),
        (
            '<custommodel CustomModel="1,2" CustomModelCompressed="2,0,0;1,3,5"/>',
            "xLights",
            [[5, -3], [0, 0]],
        ),
    ],
)
def test_each_format_is_told_by_its_content_and_stood_upright(text, kind, points):
    assert (kind in read_positions(text.encode()).kind, read(text)) == (True, points)


def test_another_axis_can_be_up():
    assert read("1,2,3\n4,5,6", "z")[0] == [1, 3, -2]
    assert read("1,2,3\n4,5,6", "-x")[0] == [-2, -1, 3]
    with pytest.raises(FileError, match="is flat"):
        read("1,2\n3,4", "z")


FAULTS = {
    "is empty": " \n",
    "is not text": "PK\3\4\0\0\0\0",
    "is larger than 10 MB": "1,2\n" * 3_000_000,
    "more than 65,536": "1,2\n" * 65_537,
    "has more than 65,536": "index,x,y\n0,1,1\n99999999999,2,2",
    "is a program": "function (pixelCount) { return [[0, 0], [1, 1]] }",
    "GIFT animation": "FRAME_ID,R_0,G_0,B_0\n0,1,2,3",
    "cut off": "[[1,2],[3,4],[5",
    "too long for one": "[" * 100_000 + "]" * 100_000,
    "of 3 numbers in line 3": "1,2,3\n4,5,6\n7,8\n1,2,3",
    "of 3 numbers in line 1": "n/a,2,3\n4,5,6\n7,8,9",
    "'#DIV/0!' in line 1": "#DIV/0!,2,3\n4,5,6\n7,8,9",
    "'5-' in line 2": "1,2,3\n4,5-,6",
    "two or three numbers": "Dear diary",
    "Add the line index,x,y": "0,10,20\n1,12,25\n2,15,31",
    "number twice": '[{"id":1,"x":3,"y":4},{"id":1,"x":1,"y":2}]',
    "does not count": "5,1,2,3\n9,1,2,3",
    "'tall' in line 2": "x,y\n1,tall",
    "1 columns in line 3": "x,y\n1,2\n3",
    "that it gave before": "index,x,y\n0,1,1\n0,2,2",
    "pixel 2 more than": "1,2\n1e999,2",
    "pixel 2 as": '[[1,2],["3",4]]',
    "not a list of points": '{"leds": 3}',
    "two or more pixels": "[[1,2],[NaN,1]]",
    "DOCTYPE": '<!DOCTYPE a [<!ENTITY b "bbb">]><custommodel CustomModel="&b;"/>',
    "no custom model": "<treemodel/>",
    "holds 2 models": '<a><model CustomModel="1"/><model CustomModel="1"/></a>',
    "is not XML": "<custommodel",
    "'x' in its model": '<custommodel CustomModel="1,x"/>',
    "not a node, row": '<custommodel CustomModelCompressed="1,2"/>',
}


@pytest.mark.parametrize("cause", FAULTS)
def test_a_wrong_file_gets_an_error_that_names_the_cause(cause):
    with pytest.raises(FileError, match=cause):
        read(FAULTS[cause])


def test_the_command_prints_the_list_and_mends_only_when_asked(tmp_path):
    def run(*flags):
        command = [sys.executable, "-m", "engine", "import-positions", tmp_path / "tree", *flags]
        done = subprocess.run(
            command, cwd=tmp_path, capture_output=True, text=True, check=False, timeout=60
        )
        return done.returncode, done.stdout and np.array(json.loads(done.stdout)), done.stderr

    (tmp_path / "engine").symlink_to(sys.modules["custom_components.ws28xx.engine"].__path__[0])
    assert run()[::2] == (
        2,
        f"ws28xx import-positions: cannot read {tmp_path}/tree: No such file or directory\n",
    )
    true = tree(300)
    broken, far = true.copy(), [0, 50, 51, 200]
    broken[far] += 1
    np.savetxt(tmp_path / "tree", broken)
    status, kept, notes = run()
    assert (status, "neighbours: 4. --mend" in notes) == (0, True)
    assert kept == pytest.approx(broken, abs=1e-5)
    off = np.linalg.norm(run("--mend")[1] - true, axis=1)
    assert (np.flatnonzero(off > 1e-5).tolist(), off.max() < 0.2) == (far, True)
