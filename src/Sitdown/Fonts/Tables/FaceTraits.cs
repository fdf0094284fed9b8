namespace Sitdown.Fonts;

/// <summary>What choosing a face needs to know. It comes from small tables alone, so that a whole system's fonts are quick to read.</summary>
internal sealed record FaceTraits
{
    private const int MostAxes = 64;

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

    public bool IsSerif { get; init; }

    /// <summary>False for a font of pictures, whose outlines, if any, only stand in for them.</summary>
    public bool HasOutlines { get; init; }

    /// <summary>Whether some glyphs are painted in colour, and so may have no outline of their own.</summary>
    public bool HasColor { get; init; }

    public HanForms HanForms { get; init; }

    public bool AllowsEmbedding { get; init; }

    public bool AllowsSubsetting { get; init; }

    public FontAxis? Axis(string tag) => Array.Find(Axes, axis => axis.Tag == tag);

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
        return new FaceTraits
        {
            Names = names,
            Family = family,
            Aliases = NameTable.FamilyNames(nameTable),
            Axes = ReadAxes(face.Optional("fvar")),
            Weight = os2.IsEmpty ? 400 + (300 * (macStyle & 1)) : Math.Clamp((int)os2.UInt16(4), 100, 900),
            Stretch = !os2.IsEmpty && os2.UInt16(6) is >= 1 and <= 9 and var width ? Stretches[width - 1] : 100,
            Slant = SlantOf(selection, names.FullName ?? ""),
            IsMonospace = !post.IsEmpty && post.UInt32(12) != 0,
            IsSerif = !os2.IsEmpty && os2.UInt8(32) == 2 && os2.UInt8(33) is >= 2 and <= 10,
            HasOutlines =
                ((face.Has("glyf") && face.Has("loca")) || face.Has("CFF") || face.Has("CFF2")) && !face.Has("CBDT") && !face.Has("sbix"),
            HasColor = face.Has("COLR") || face.Has("SVG"),
            HanForms = HanFormsOf.Face(family, os2.Length >= 82 ? os2.UInt32(78) : 0),
            AllowsEmbedding = (licence & 0xE) != 2 && (licence & 0x200) == 0,
            AllowsSubsetting = (licence & 0x100) == 0,
        };
    }

    // Some faces set no bit, and say it in their name alone.
    private static FontSlant SlantOf(int selection, string fullName) =>
        (selection & 1) != 0 || fullName.Contains("italic", StringComparison.OrdinalIgnoreCase) ? FontSlant.Italic
        : (selection & 0x200) != 0
        || fullName.Contains("oblique", StringComparison.OrdinalIgnoreCase)
        || fullName.Contains("slanted", StringComparison.OrdinalIgnoreCase)
            ? FontSlant.Oblique
        : FontSlant.Normal;

    private static FontAxis[] ReadAxes(Table fvar)
    {
        var axes = new FontAxis[
            fvar.IsEmpty ? 0
            : fvar.UInt16(8) is <= MostAxes and var count ? count
            : throw fvar.Damaged()
        ];
        for (var i = 0; i < axes.Length; i++)
        {
            var axis = fvar.From(fvar.UInt16(4) + (i * fvar.UInt16(10)));
            var usual = axis.Fixed(8);
            axes[i] = new FontAxis(axis.Tag(0), Math.Min(axis.Fixed(4), usual), usual, Math.Max(axis.Fixed(12), usual));
        }

        return axes;
    }
}
