#!/usr/bin/env python3
"""Regenerates the Unicode tables and hyphenation patterns that the library embeds.

Usage: tools/text-data.py [ROOT]

ROOT (default /) holds Debian's unicode-data, texlive-lang-english and texlive-lang-german,
installed or unpacked with dpkg-deb -x. The program brotli must be installed.
"""
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(sys.argv[1] if len(sys.argv) > 1 else "/")
UNICODE = ROOT / "usr/share/unicode"
PATTERNS = ROOT / "usr/share/texlive/texmf-dist/tex/generic/hyph-utf8/patterns"
LIBRARY = Path(__file__).resolve().parent.parent / "src/Sitdown"
LONG_NAMES = {"Left_To_Right": "L", "Right_To_Left": "R", "Arabic_Letter": "AL", "European_Terminator": "ET"}

# In the order of the enum BidiClass.
CLASSES = "L R AL EN ES ET AN CS NSM BN B S WS ON LRE LRO RLE RLO PDF LRI RLI FSI PDI".split()


def read(path):
    return path.read_text(encoding="utf-8").splitlines()


def write(path, lines):
    (LIBRARY / path).write_text("\n".join(lines) + "\n", encoding="utf-8")


def notice(source):
    return [f"# Condensed by tools/text-data.py from {source[0][2:]}. See licenses/unicode.txt."]


def bidi_classes():
    source = read(UNICODE / "extracted/DerivedBidiClass.txt")
    classes = ["L"] * 0x110000
    for prefix in ("# @missing: ", ""):
        for line in source:
            if found := re.match(prefix + r"([0-9A-F]+)(?:\.\.([0-9A-F]+))? *; (\w+)", line):
                first, last = int(found[1], 16), int(found[2] or found[1], 16)
                classes[first:last + 1] = [LONG_NAMES.get(found[3], found[3])] * (last - first + 1)
    starts = [f"{at:X} {CLASSES.index(name):X}" for at, name in enumerate(classes) if at == 0 or name != classes[at - 1]]
    write("Text/Bidi/Embedded/bidi-classes.txt", notice(source) + ["# The first code point of a range, and its BidiClass."] + starts)


def bidi_brackets():
    source = read(UNICODE / "BidiBrackets.txt")
    pairs = [f"{found[1]} {found[2]}" for line in source if (found := re.match(r"(\w+); (\w+); o", line))]
    write("Text/Bidi/Embedded/bidi-brackets.txt", notice(source) + ["# An opening bracket, and its closing one."] + pairs)


def as_pattern(exception):
    """A pattern for one whole word, which outranks all others: 9 allows a break and 8 forbids one."""
    return "." + "9".join("8".join(syllable) for syllable in exception.split("-")) + "."


def hyphenation(lang, name, left, right):
    header = read(PATTERNS / f"tex/hyph-{name}.tex")
    header = header[:next(at for at, line in enumerate(header) if line.startswith("% hyphenmins"))]
    exceptions = PATTERNS / f"txt/hyph-{name}.hyp.txt"
    patterns = read(PATTERNS / f"txt/hyph-{name}.pat.txt") + [as_pattern(word) for word in (read(exceptions) if exceptions.exists() else [])]
    path = f"Fonts/Hyphenation/Embedded/hyph_{lang}.dic"
    write(path, ["UTF-8", *header, f"LEFTHYPHENMIN {left}", f"RIGHTHYPHENMIN {right}", *patterns])
    subprocess.run(["brotli", "--force", "--rm", LIBRARY / path], check=True)


bidi_classes()
bidi_brackets()
hyphenation("en", "en-us", 2, 3)
hyphenation("de", "de-1996", 2, 2)
