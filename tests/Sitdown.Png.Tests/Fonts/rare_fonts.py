"""Writes small fonts of kinds that no package has. Usage: rare_fonts.py <folder>"""
import sys

from fontTools.fontBuilder import FontBuilder
from fontTools.misc.psCharStrings import T2CharString

ORDER = [".notdef", "A", "B", "C"]


def shapes(size, *width):
    """A triangle, a bar and a square, as CFF programs."""
    return {
        ".notdef": [0, 0, "rmoveto"],
        "A": [100, 0, "rmoveto", *width, 0, -size // 2, size, "rlineto"],
        "B": [100, 0, "rmoveto", *width, 0, 0, size // 3, -size // 2, 0, "rlineto"],
        "C": [100, 0, "rmoveto", size, 0, 0, size, -size, 0, "rlineto"],
    }


def begin(family, em):
    font = FontBuilder(em, isTTF=False)
    font.setupGlyphOrder(ORDER)
    font.setupCharacterMap({ord(name): name for name in ORDER[1:]})
    font.setupNameTable({"familyName": family, "styleName": "Regular", "psName": family})
    return font


def finish(font, family, em, licence_bits=0):
    font.setupHorizontalMetrics({name: (em, 100) for name in ORDER})
    font.setupHorizontalHeader(ascent=em, descent=-em // 5)
    font.setupOS2(sTypoAscender=em, sTypoDescender=-em // 5, sCapHeight=em * 7 // 10, fsType=licence_bits)
    font.setupPost()
    font.save(f"{sys.argv[1]}/{family}.otf")


def cff(family, em, licence_bits=0):
    font = begin(family, em)
    size = em * 7 // 10
    programs = {name: T2CharString(program=[em, *program, "endchar"]) for name, program in shapes(size, size).items()}
    font.setupCFF(family, {}, programs, {})
    finish(font, family, em, licence_bits)


def variable_cff2(family, em):
    font = begin(family, em)
    font.setupFvar([("wght", 400, 400, 900, "Weight")], [])
    size = em * 7 // 10
    programs = {name: T2CharString(program=program) for name, program in shapes(size, size // 2, size // 2, 1, "blend").items()}
    font.setupCFF2(programs, regions=[{"wght": (0, 1, 1)}])
    finish(font, family, em)


cff("Cff2048", 2048)
cff("Whole", 1000, licence_bits=0x100)
variable_cff2("Variable1000", 1000)
variable_cff2("Variable2048", 2048)
