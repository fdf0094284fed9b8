#!/usr/bin/env python3
"""Draws the stand-in portraits of the gallery. It needs rsvg-convert."""

import pathlib
import subprocess

COUNT = 22
FOLDER = pathlib.Path(__file__).parent.parent / "samples" / "Gallery" / "portraits"

SKINS = ["#f6d5bd", "#c98f66", "#eec0a0", "#8d5a3b", "#e0ac84", "#6b4029", "#f9e0cc"]
HAIR_COLOURS = ["#2b2021", "#5a3825", "#1d1a1c", "#b5682f", "#3d2a20", "#d9b262"]
SHIRTS = ["#3f6fb5", "#c9524a", "#3f9274", "#e0a33a", "#7a5aa8", "#44505e", "#d9779b", "#2f9bb0"]
BACKDROPS = ["#dce8f4", "#f4e9d8", "#e0efe3", "#ede2f1"]

# What lies behind the head, and what lies over the forehead.
FRINGE = '<path d="M38 88Q34 36 80 36T122 88Q112 62 92 58Q66 74 38 88Z"/>'
PARTING = '<path d="M38 92Q34 36 80 36T122 92Q104 76 80 54Q56 76 38 92Z"/>'
CROP = '<path d="M39 84Q36 38 80 38T121 84Q114 60 80 60T39 84Z"/>'
HAIRSTYLES = [
    ('<rect x="32" y="44" width="96" height="124" rx="40"/>', PARTING),
    ("", CROP),
    ('<circle cx="80" cy="34" r="19"/>', PARTING),
    ("", FRINGE),
    ('<circle cx="80" cy="76" r="54"/>', CROP),
    ('<path d="M40 60Q80 20 120 60L124 76L112 70L48 70L36 76Z"/>', FRINGE),
]
GLASSES = """<g fill="none" stroke="#30343a" stroke-width="2.5">
<circle cx="64" cy="94" r="11"/><circle cx="96" cy="94" r="11"/><path d="M75 93H85"/></g>"""


def portrait(number):
    skin = SKINS[number % len(SKINS)]
    is_dark = int(skin[1:3], 16) < 0xD0
    hair = HAIR_COLOURS[0 if is_dark else (number // 2) % len(HAIR_COLOURS)]
    behind, over = HAIRSTYLES[number % len(HAIRSTYLES)]
    return f"""<svg xmlns="http://www.w3.org/2000/svg" width="240" height="300" viewBox="0 0 160 200">
<rect width="160" height="200" fill="{BACKDROPS[number % len(BACKDROPS)]}"/>
<g fill="{hair}">{behind}</g>
<rect x="16" y="152" width="128" height="110" rx="46" fill="{SHIRTS[3 * number % len(SHIRTS)]}"/>
<g fill="{skin}"><rect x="65" y="120" width="30" height="46" rx="15"/><ellipse cx="80" cy="92" rx="40" ry="47"/></g>
<g fill="{hair}">{over}</g>
<g fill="#241c1c"><circle cx="64" cy="94" r="3.6"/><circle cx="96" cy="94" r="3.6"/></g>
<path d="M68 114Q80 125 92 114" fill="none" stroke="#4a1f1c" stroke-width="3" stroke-linecap="round"/>
{GLASSES if number % 5 == 3 else ""}
</svg>"""


FOLDER.mkdir(exist_ok=True)
for number in range(COUNT):
    subprocess.run(["rsvg-convert", "-o", FOLDER / f"{number + 1}.png"], input=portrait(number).encode(), check=True)
