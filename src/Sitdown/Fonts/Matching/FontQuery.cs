namespace Sitdown.Fonts;

/// <summary>All that decides which faces a text gets.</summary>
/// <param name="Families">A priority list, separated by commas.</param>
/// <param name="Fallback">Whether any other font may supply what those lack.</param>
/// <param name="Weight">From 100 to 900.</param>
/// <param name="Stretch">In per cent.</param>
/// <param name="Slant">The slant.</param>
/// <param name="Size">In points, for fonts with an optical-size axis.</param>
/// <param name="HanForms">What the language and region ask for.</param>
internal sealed record FontQuery(string Families, bool Fallback, int Weight, int Stretch, FontSlant Slant, double Size, HanForms HanForms)
{
    /// <summary>How far a face is from this query; less is nearer. Slant counts most, then stretch, then weight.</summary>
    public long DistanceTo(FaceTraits face)
    {
        var slant = SlantDistance(face.Slant);
        if (Slant != FontSlant.Normal && face.Axis("ital") is not null)
        {
            slant = Math.Min(slant, SlantDistance(FontSlant.Italic));
        }

        if (Slant != FontSlant.Normal && face.Axis("slnt") is not null)
        {
            slant = Math.Min(slant, SlantDistance(FontSlant.Oblique));
        }

        var nearestStretch = face.Axis("wdth") is { } widths ? Within(widths, Stretch) : face.Stretch;
        var stretch = (long)(Math.Abs(Stretch - nearestStretch) * 10);
        var weight = (long)WeightDistanceTo(face);
        var isStatic = face.Axes.Length == 0 ? 1L : 0;
        return ((long)slant << 40) | (stretch << 20) | (weight << 1) | isStatic;
    }

    /// <summary>How far the nearest weight that a face can take is from the wanted one.</summary>
    public int WeightDistanceTo(FaceTraits face)
    {
        var nearest = face.Axis("wght") is { } weights ? Within(weights, Weight) : face.Weight;
        return (int)Math.Abs(Weight - nearest);
    }

    /// <summary>The value of each axis that comes nearest to this query.</summary>
    public (string Tag, float Value)[] VariationsOf(FaceTraits face)
    {
        var usesItalicAxis = face.Axis("ital") is not null && (Slant == FontSlant.Italic || face.Axis("slnt") is null);
        return Array.ConvertAll(face.Axes, axis => (axis.Tag, (float)Within(axis, WantedValue(axis, usesItalicAxis))));
    }

    private static double Within(FontAxis axis, double value) => Math.Clamp(value, axis.Minimum, axis.Maximum);

    private double WantedValue(FontAxis axis, bool usesItalicAxis) =>
        axis.Tag switch
        {
            "wght" => Weight,
            "wdth" => Stretch,
            "opsz" => Size,
            "ital" when Slant != FontSlant.Normal && usesItalicAxis => 1,
            "slnt" when Slant != FontSlant.Normal && !usesItalicAxis => axis.Minimum < 0 ? axis.Minimum : axis.Maximum,
            _ => axis.Default,
        };

    private int SlantDistance(FontSlant slant)
    {
        if (slant == Slant)
        {
            return 0;
        }

        var bothLean = slant != FontSlant.Normal && Slant != FontSlant.Normal;
        return bothLean ? 1 : 2;
    }
}
