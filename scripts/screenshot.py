#!/usr/bin/env python3
"""Draws docs/screen.svg from the running tutor. Needs tmux.

Usage: scripts/screenshot.py [BINARY]    (default: target/debug/nerode)
"""

import re
import subprocess
import sys
import tempfile
import time
from itertools import groupby
from pathlib import Path
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parent.parent
COLUMNS, ROWS = 80, 24
WIDTH, HEIGHT, MARGIN = 9, 18, 10
INK, PAPER = "#d8dee9", "#1c2128"
PALETTE = ["#1c2128", "#f47067", "#8ddb8c", "#daaa3f", "#6cb6ff", "#dcbdfb", "#56d4dd", "#d8dee9"] * 2

ANSWER = """dfa
start: q0
final: q2
q0, a -> q0
q0, b -> q1
q1, a -> q2
q1, b -> q0
q2, a -> q0
q2, b -> q1"""

# Fonts leave gaps between line characters, so these are drawn: the sides of its cell that each one reaches.
SINGLE = dict(zip("─│╭╮╰╯┌┐└┘├┤┬┴┼", "lr ud rd ld ru lu rd ld ru lu udr udl lrd lru lrud".split()))


def capture(binary):
    """Grades a wrong answer, and steps into its counterexample."""
    with tempfile.TemporaryDirectory() as home:

        def tmux(*words):
            command = ["tmux", "-u", "-f", "/dev/null", "-S", f"{home}/socket", *words]
            return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout

        def see(text):
            for _ in range(200):
                if text in tmux("capture-pane", "-p"):
                    return
                time.sleep(0.05)
            sys.exit(f"The tutor never showed {text!r}.")

        environment = ["env", "-u", "NO_COLOR", f"NERODE_HOME={home}", "LC_ALL=C.UTF-8"]
        tmux("new", "-d", "-x", str(COLUMNS), "-y", str(ROWS), *environment, binary, "learn", "dfa-ends-in-ba")
        try:
            see("Your answer")
            tmux("send-keys", "C-k")
            tmux("set-buffer", ANSWER)
            tmux("paste-buffer", "-p")
            tmux("send-keys", "C-g")
            see("bba")
            tmux("send-keys", "C-e")
            see("(q0, bba)")
            tmux("send-keys", "Home", "Right", "Right")
            see("step 2")
            time.sleep(0.5)
            return tmux("capture-pane", "-p", "-e", "-N")
        finally:
            tmux("kill-server")


def cells(screen):
    """Yields the rows, each a list of characters with their ink, paper and attributes."""
    ink, paper, attributes = INK, PAPER, frozenset()
    for line in screen.splitlines():
        row = []
        for codes, character in re.findall(r"\x1b\[([\d;]*)m|(.)", line):
            if character:
                row.append((character, (paper, ink, attributes) if 7 in attributes else (ink, paper, attributes)))
                continue
            numbers = iter(int(code or 0) for code in codes.split(";"))
            for code in numbers:
                if code in (38, 48):
                    next(numbers)
                    code += next(numbers) % 8 - 8
                if code == 0:
                    ink, paper, attributes = INK, PAPER, frozenset()
                elif code < 10:
                    attributes |= {code}
                elif code < 30:
                    attributes -= {1, 2} if code == 22 else {code - 20}
                elif code // 10 in (3, 9):
                    ink = INK if code == 39 else PALETTE[code % 10]
                else:
                    paper = PAPER if code == 49 else PALETTE[code % 10]
        yield row


def strokes(character, x, y):
    ends = {"l": f"h{-WIDTH / 2}", "r": f"h{WIDTH / 2}", "u": f"v{-HEIGHT / 2}", "d": f"v{HEIGHT / 2}"}
    return "".join(f"M{x + WIDTH / 2} {y + HEIGHT / 2}{ends[side]}" for side in SINGLE[character])


def shapes(row, y):
    for (ink, paper, attributes), run in groupby(enumerate(row), key=lambda cell: cell[1][1]):
        run = [(column * WIDTH, character) for column, (character, _) in run]
        faint = ' opacity=".55"' if 2 in attributes else ""
        if paper != PAPER:
            yield f'<rect x="{run[0][0]}" y="{y}" width="{len(run) * WIDTH}" height="{HEIGHT}" fill="{paper}"/>'
        if path := "".join(strokes(character, x, y) for x, character in run if character in SINGLE):
            yield f'<path d="{path}" stroke="{ink}"{faint}/>'
        letters = [(x, character) for x, character in run if character not in SINGLE and character != " "]
        if letters:
            style = faint + ' font-weight="bold"' * (1 in attributes) + ' text-decoration="underline"' * (4 in attributes)
            for x, character in letters:
                yield f'<text x="{x}" y="{y + HEIGHT - 4}" fill="{ink}"{style}>{escape(character)}</text>'


def picture(screen):
    width, height = COLUMNS * WIDTH + 2 * MARGIN, ROWS * HEIGHT + 2 * MARGIN
    rows = ("".join(shapes(row, number * HEIGHT)) for number, row in enumerate(cells(screen)))
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">',
        f'<rect width="{width}" height="{height}" rx="8" fill="{PAPER}"/>',
        f'<g transform="translate({MARGIN} {MARGIN})" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace"'
        ' font-size="15" stroke-width="1.3" stroke-linecap="square">',
        *rows,
        "</g></svg>\n",
    ])


if __name__ == "__main__":
    binary = Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/debug/nerode").resolve()
    (ROOT / "docs/screen.svg").write_text(picture(capture(str(binary))), encoding="utf-8")
