namespace Sitdown.Fonts;

/// <summary>All that decides which faces a text gets.</summary>
/// <param name="Families">A priority list, parted by commas.</param>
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

        var stretch = Math.Abs(Stretch - (face.Axis("wdth") is { } widths ? Within(widths, Stretch) : face.Stretch));
        var weight = Math.Abs(Weight - (face.Axis("wght") is { } weights ? Within(weights, Weight) : face.Weight));
        return ((long)slant << 40) | ((long)(stretch * 10) << 20) | ((long)weight << 1) | (face.Axes.Length == 0 ? 1L : 0);
    }

    /// <summary>The value of each axis that comes nearest to this query.</summary>
    public (string Tag, float Value)[] VariationsOf(FaceTraits face)
    {
        var usesItalicAxis = face.Axis("ital") is not null && (Slant == FontSlant.Italic || face.Axis("slnt") is null);
        return Array.ConvertAll(face.Axes, axis => (
                axis.Tag,
                (float)Within(
                    axis,
                    axis.Tag switch
                    {
                        "wght" => Weight,
                        "wdth" => Stretch,
                        "opsz" => Size,
                        "ital" when Slant != FontSlant.Normal && usesItalicAxis => 1,
                        "slnt" when Slant != FontSlant.Normal && !usesItalicAxis => axis.Minimum < 0 ? axis.Minimum : axis.Maximum,
                        _ => axis.Default,
                    }
                )
            ));
    }

    private static double Within(FontAxis axis, double value) => Math.Clamp(value, axis.Minimum, axis.Maximum);

    private int SlantDistance(FontSlant slant) =>
        slant == Slant ? 0
        : slant != FontSlant.Normal && Slant != FontSlant.Normal ? 1
        : 2;
}
