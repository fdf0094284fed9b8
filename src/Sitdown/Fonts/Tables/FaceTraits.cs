namespace Sitdown.Fonts;

/// <summary>What font matching needs to know. It comes from small tables alone, so that a whole system's fonts are quick to read.</summary>
internal sealed record FaceTraits
{
    private const int MostAxes = 64;

    // Bits of fsType.
    private const int EmbeddingLevel = 0xE;
    private const int RestrictedEmbedding = 0x2;
    private const int NoSubsetting = 0x100;
    private const int BitmapEmbeddingOnly = 0x200;

    // Bits of fsSelection.
    private const int ItalicBit = 0x1;
    private const int ObliqueBit = 0x200;

    // By usWidthClass, in per cent.
    private static readonly double[] Stretches = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];

    public required FontNames Names { get; init; }

    /// <summary>The family without words of weight, width or slant.</summary>
    public required string Family { get; init; }

    /// <summary>The family as the face itself gives it, in every language.</summary>
    public required string[] Aliases { get; init; }

    public required FontAxis[] Axes { get; init; }

    public int Weight { get; init; }

    public double Stretch { get; init; }

    public FontSlant Slant { get; init; }

    public bool IsMonospace { get; init; }

    /// <summary>Whether the OS/2 table says that the face has serifs.</summary>
    public bool ClaimsSerifs { get; init; }

    /// <summary>The name counts first, because the table is often left at its defaults.</summary>
    public bool IsSerif => KnownFamilies.HasSerifs(Family) ?? ClaimsSerifs;

    /// <summary>The family's place among the interface fonts of Windows and macOS, or -1 if it is none of them.</summary>
    public int InterfaceRank => KnownFamilies.InterfaceRank(Names.TypographicFamily ?? Family);

    /// <summary>Whether the glyphs are right only after their hinting instructions have run.</summary>
    public bool DependsOnHinting => HasFontProgram && KnownFamilies.DependsOnHinting(Family);

    /// <summary>Whether the outlines are CFF or CFF2, and not TrueType.</summary>
    public bool IsCff { get; init; }

    public bool HasFontProgram { get; init; }

    public bool HasAppleShaping { get; init; }

    /// <summary>False for a font of pictures, whose outlines, if any, only stand in for them.</summary>
    public bool HasOutlines { get; init; }

    /// <summary>Whether some glyphs are painted in colour, and so may have no outline of their own.</summary>
    public bool HasColor { get; init; }

    public bool IsDrawable => HasOutlines || HasColor;

    public HanForms HanForms { get; init; }

    public bool AllowsEmbedding { get; init; }

    public bool AllowsSubsetting { get; init; }

    public FontAxis? Axis(string tag) => Array.Find(Axes, axis => axis.Tag == tag);

    /// <summary>Whether a name that is not its family means this face: "Arial Narrow", "DejaVuSans-Bold", a name in Chinese.</summary>
    public bool HasOtherName(string name) =>
        Array.Exists(Aliases, alias => FamilyName.Matches(name, alias))
        || FamilyName.Matches(name, Names.FullName)
        || FamilyName.Matches(name, Names.PostScriptName)
        || FamilyName.Matches(name, FamilyName.WithoutRegion(Family));

    public static FaceTraits Read(Sfnt face)
    {
        var nameTable = face.Optional("name");
        var names = NameTable.Read(nameTable);
        var family = FamilyName.Of(names);
        var os2 = face.Optional("OS/2");
        var post = face.Start("post", 16);
        var macStyle = face.Required("head").UInt16(44);
        var licence = os2.IsEmpty ? 0 : os2.UInt16(8);
        var selection = os2.IsEmpty ? (macStyle >> 1) & 1 : os2.UInt16(62);
        var isCff = face.Has("CFF") || face.Has("CFF2");
        var hasOutlineTable = isCff || (face.Has("glyf") && face.Has("loca"));
        var hasBitmaps = face.Has("CBDT") || face.Has("sbix");
        var codePages = os2.Length >= 82 ? os2.UInt32(78) : 0;
        return new FaceTraits
        {
            Names = names,
            Family = family,
            Aliases = NameTable.FamilyNames(nameTable),
            Axes = ReadAxes(face.Optional("fvar")),
            Weight = WeightOf(os2, macStyle),
            Stretch = StretchOf(os2),
            Slant = SlantOf(selection, names.FullName ?? ""),
            IsMonospace = !post.IsEmpty && post.UInt32(12) != 0,
            ClaimsSerifs = !os2.IsEmpty && HasSerifs(os2),
            IsCff = isCff,
            HasFontProgram = face.Has("fpgm"),
            HasAppleShaping = face.Has("morx"),
            HasOutlines = hasOutlineTable && !hasBitmaps,
            HasColor = hasBitmaps || face.Has("COLR") || face.Has("SVG"),
            HanForms = HanFormsOf.Face(family, codePages),
            AllowsEmbedding = (licence & EmbeddingLevel) != RestrictedEmbedding && (licence & BitmapEmbeddingOnly) == 0,
            AllowsSubsetting = (licence & NoSubsetting) == 0,
        };
    }

    private static int WeightOf(Table os2, int macStyle)
    {
        var byStyle = (macStyle & 1) != 0 ? 700 : 400;
        return os2.IsEmpty ? byStyle : Math.Clamp((int)os2.UInt16(4), 100, 900);
    }

    private static double StretchOf(Table os2)
    {
        var widthClass = os2.IsEmpty ? 0 : os2.UInt16(6);
        return widthClass is >= 1 and <= 9 ? Stretches[widthClass - 1] : 100;
    }

    private static bool HasSerifs(Table os2)
    {
        // PANOSE: for Latin text (2), the styles from 2 to 10 have serifs, and those above have none.
        var panoseStyle = os2.UInt8(32) == 2 ? os2.UInt8(33) : 0;
        var ibmClass = os2.UInt8(30);
        return panoseStyle >= 2 ? panoseStyle <= 10 : ibmClass is (>= 1 and <= 5) or 7;
    }

    // Some faces set no bit, and say it in their name alone.
    private static FontSlant SlantOf(int selection, string fullName)
    {
        if ((selection & ItalicBit) != 0 || NameHas("italic"))
        {
            return FontSlant.Italic;
        }

        return (selection & ObliqueBit) != 0 || NameHas("oblique") || NameHas("slanted") ? FontSlant.Oblique : FontSlant.Normal;

        bool NameHas(string word) => fullName.Contains(word, StringComparison.OrdinalIgnoreCase);
    }

    private static FontAxis[] ReadAxes(Table fvar)
    {
        var count = fvar.IsEmpty ? 0 : fvar.UInt16(8);
        if (count > MostAxes)
        {
            throw fvar.Damaged();
        }

        var axes = new FontAxis[count];
        for (var i = 0; i < axes.Length; i++)
        {
            var axis = fvar.From(fvar.UInt16(4) + (i * fvar.UInt16(10)));
            var defaultValue = axis.Fixed(8);
            var minimum = Math.Min(axis.Fixed(4), defaultValue);
            var maximum = Math.Max(axis.Fixed(12), defaultValue);
            axes[i] = new FontAxis(axis.Tag(0), minimum, defaultValue, maximum);
        }

        return axes;
    }
}
