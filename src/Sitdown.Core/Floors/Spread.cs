namespace Sitdown.Core;

/// <summary>A gap, in metres: the least that will do, and what is comfortable.</summary>
internal readonly record struct Leeway(double Tight, double Easy)
{
    private const double LeastGive = 0.15;

    public double Give => Easy - Tight;

    public Leeway AtLeast(double least) => new(Math.Max(Tight, least), Math.Max(Easy, least + LeastGive));
}

/// <summary>A part of a room's width, from the left wall, or of its depth, from the front wall.</summary>
/// <param name="Low">Where it starts.</param>
/// <param name="High">Where it ends.</param>
/// <param name="Flaw">How much worse it is to use this part than the whole.</param>
internal readonly record struct Stretch(double Low, double High, double Flaw = 0)
{
    public double Length => High - Low;
}

/// <summary>Evenly spaced centres of tables.</summary>
/// <param name="First">The first of them.</param>
/// <param name="Pitch">From one to the next.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Flaw">0 if they have room and stand in the right part of the room; about 1 if anyone would notice that they do not.</param>
/// <param name="Share">How much of their stretch they would take at comfortable gaps.</param>
internal sealed record Series(double First, double Pitch, int Count, double Flaw, double Share)
{
    public double At(double index) => First + (index * Pitch);
}

/// <summary>Spaces tables along the width or the depth of a room. All gaps grow together, from tight to easy and as far again.</summary>
/// <param name="Before">How far a table and its chairs reach from its centre, towards the start.</param>
/// <param name="After">And towards the end.</param>
/// <param name="Start">The gap before the first.</param>
/// <param name="Between">The gap between two.</param>
/// <param name="End">The gap after the last.</param>
/// <param name="Ruler">Makes the numbers tidy.</param>
internal sealed record Spread(double Before, double After, Leeway Start, Leeway Between, Leeway End, Ruler Ruler)
{
    public const double MostEase = 2;

    private const double FlawOfTightest = 1.5;

    /// <summary>Whether spare room is shared by both ends. Otherwise the tables stay near the start.</summary>
    public bool IsCentered { get; init; } = true;

    private double TightPitch => Ruler.Up(Before + After + Between.Tight);

    /// <param name="stretch">Where they stand.</param>
    /// <param name="ease">0 for tight gaps, and 1 for easy ones.</param>
    public int MostIn(Stretch stretch, double ease = 0)
    {
        var length = LastIn(stretch) - FirstIn(stretch) - (ease * (Start.Give + End.Give)) + RoomSpace.Tolerance;
        return length < 0 ? 0 : 1 + (int)(length / (TightPitch + (ease * Between.Give)));
    }

    /// <param name="stretch">Where they stand.</param>
    /// <param name="count">From 1 to as many as fit there.</param>
    public Series Of(Stretch stretch, int count)
    {
        var gaps = count - 1;
        var length = LastIn(stretch) - FirstIn(stretch);
        var spare = Math.Max(0, length - (gaps * TightPitch));
        var give = Start.Give + End.Give + (gaps * Between.Give);
        var ease = Math.Min(spare / give, MostEase);
        var widening = Ruler.Down(ease * Between.Give);
        var rest = spare - (gaps * widening);

        // An odd number of ticks cannot be shared by the two ends.
        var isLopsided = rest - (2 * Ruler.Down(rest / 2)) > Ruler.Tick / 2;
        if (IsCentered && isLopsided && gaps % 2 == 1 && widening > 0)
        {
            widening -= Ruler.Tick;
            rest += gaps * Ruler.Tick;
        }

        var lead = IsCentered ? rest / 2 : Math.Min(rest * Start.Give / (Start.Give + End.Give), MostEase * Start.Give);
        var tightness = Math.Max(0, 1 - ease);
        var flaw = stretch.Flaw + (FlawOfTightest * tightness * tightness);
        var share = (stretch.Length - spare + give) / stretch.Length;
        return new Series(FirstIn(stretch) + Ruler.Down(lead), TightPitch + widening, count, flaw, share);
    }

    private double FirstIn(Stretch stretch) => Ruler.Up(stretch.Low + Start.Tight + Before);

    private double LastIn(Stretch stretch) => Ruler.Down(stretch.High - End.Tight - After);
}
