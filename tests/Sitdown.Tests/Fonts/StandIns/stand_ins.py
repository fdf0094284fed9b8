"""Writes tiny fonts that have the names and the traits of fonts of Windows and macOS. Usage: stand_ins.py <folder>

They hold none of those fonts' data: every glyph is two bars.
"""
import sys
from array import array

from fontTools.fontBuilder import FontBuilder
from fontTools.misc import sstruct
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import newTable
from fontTools.ttLib.tables.DefaultTable import DefaultTable
from fontTools.ttLib.tables.O_S_2f_2 import Panose, panoseFormat
from fontTools.ttLib.tables.ttProgram import Program

EM = 1000
LATIN = "Ada "
HAN = "王小明"
THAI = "สม"
JAPANESE, SIMPLIFIED, TRADITIONAL = 1 << 17, 1 << 18, 1 << 20
NO_FIT, SANS = 1, 11


def program(*lines):
    result = Program()
    result.fromAssembly(list(lines))
    return result


def two_bars(top_of_second=700):
    pen = TTGlyphPen(None)
    for top in (200, top_of_second):
        pen.moveTo((100, top - 200))
        pen.lineTo((100, top))
        pen.lineTo((900, top))
        pen.lineTo((900, top - 200))
        pen.closePath()
    return pen.glyph()


def add_hinting(font, glyph):
    """The glyph's bars lie on each other until a function of the font lifts the second by half an em."""
    font["cvt "] = newTable("cvt ")
    font["cvt "].values = array("h", [EM // 2])
    font["fpgm"] = newTable("fpgm")
    font["fpgm"].program = program("PUSH[]", "0", "FDEF[]", "SVTCA[0]", "PUSH[]", "0", "RCVT[]", "SHPIX[]", "ENDF[]")
    font["prep"] = newTable("prep")
    font["prep"].program = program("PUSH[]", "0", "POP[]")
    glyph.program = program("PUSH[]", "4 5 6 7 4", "SLOOP[]", "PUSH[]", "0", "CALL[]")
    font["maxp"].maxFunctionDefs = 1
    font["maxp"].maxStackElements = 16
    font["maxp"].maxSizeOfInstructions = 32


def write(family, letters, weight=400, serif_style=SANS, code_pages=0, variable=False, hinted=False, apple_shaping=False):
    style = "Bold" if weight == 700 else "Regular"
    name = f"{family.replace(' ', '')}-{style}"
    glyph = two_bars(200 if hinted else 700)
    builder = FontBuilder(EM, isTTF=True)
    builder.setupGlyphOrder([".notdef", "bars"])
    builder.setupCharacterMap({ord(letter): "bars" for letter in letters})
    builder.setupGlyf({".notdef": two_bars(), "bars": glyph})
    builder.setupHorizontalMetrics({".notdef": (EM, 100), "bars": (EM, 100)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": family, "styleName": style, "fullName": f"{family} {style}", "psName": name})
    builder.setupOS2(usWeightClass=weight, fsType=0, sCapHeight=700, ulCodePageRange1=code_pages)
    builder.setupPost()
    panose = builder.font["OS/2"].panose = Panose()
    vars(panose).update(dict.fromkeys(sstruct.getformat(panoseFormat)[1], 0))
    panose.bFamilyType = 2
    panose.bSerifStyle = serif_style
    if variable:
        builder.setupFvar([("wght", 300, 400, 700, "Weight")], [])
        builder.setupGvar({})
    if hinted:
        add_hinting(builder.font, glyph)
    if apple_shaping:
        builder.font["morx"] = DefaultTable("morx")
        builder.font["morx"].data = bytes([0, 2, 0, 0, 0, 0, 0, 0])
    builder.updateHead(created=3786912000, modified=3786912000)
    builder.font.recalcTimestamp = False
    builder.save(f"{sys.argv[1]}/{name}.ttf")


write("Microsoft YaHei", HAN, code_pages=SIMPLIFIED)
write("Microsoft YaHei", HAN, weight=700, code_pages=SIMPLIFIED)
write("SimSun", HAN + LATIN, serif_style=NO_FIT, code_pages=SIMPLIFIED)
write("SimHei", HAN, serif_style=NO_FIT, code_pages=SIMPLIFIED)
write("DFKai-SB", HAN, serif_style=NO_FIT, code_pages=TRADITIONAL, hinted=True)
write("Hiragino Sans", HAN, code_pages=JAPANESE | SIMPLIFIED)
write("Segoe UI", LATIN)
write("Segoe UI", LATIN, weight=700)
write("Segoe UI Variable", LATIN, variable=True)
write("Leelawadee UI", THAI)
write("Thonburi", THAI)
write("Silom", THAI)
write("Silom", THAI, weight=700)
write("Geeza Pro", "محمد", apple_shaping=True)
