#!/usr/bin/env python3
"""Regenerates the fonts that the library embeds, without the hinting and the glyph names, which no output uses.

Usage: tools/bundled-fonts.py [ROOT]

ROOT (default /) holds Debian's fonts-noto-core and fonts-ebgaramond-extra, installed or unpacked with dpkg-deb -x.
The program brotli and python3-fonttools must be installed.
"""
import subprocess
import sys
from pathlib import Path

from fontTools.ttLib import TTFont

FONTS = Path(sys.argv[1] if len(sys.argv) > 1 else "/") / "usr/share/fonts/truetype"
EMBEDDED = Path(__file__).resolve().parent.parent / "src/Sitdown/Fonts/Embedded"


def strip(source):
    font = TTFont(FONTS / source, recalcBBoxes=False, recalcTimestamp=False)
    font["glyf"].removeHinting()
    font["post"].formatType = 3
    for tag in ("fpgm", "prep", "cvt ", "gasp", "DSIG", "FFTM"):
        if tag in font:
            del font[tag]
    target = EMBEDDED / Path(source).name
    font.save(target)
    return target


def pack(path):
    subprocess.run(["brotli", "--force", "--rm", path], check=True)


# Nearly every page has these two, and unpacking one costs a process milliseconds.
strip("noto/NotoSans-Regular.ttf")
strip("noto/NotoSans-Bold.ttf")

pack(strip("noto/NotoSans-Italic.ttf"))
pack(strip("noto/NotoSans-BoldItalic.ttf"))
pack(strip("ebgaramond/EBGaramond12-Regular.ttf"))
pack(strip("ebgaramond/EBGaramond12-Italic.ttf"))
