namespace Sitdown.Printouts;

/// <summary>The limits of a list's type and rows on some paper, in points.</summary>
/// <param name="Smallest">The list takes another page before its type gets smaller.</param>
/// <param name="Largest">Its type gets no larger.</param>
/// <param name="LowestRow">The least height of a row.</param>
internal readonly record struct ListSizes(double Smallest, double Largest, double LowestRow)
{
    /// <summary>No name in a pack is smaller.</summary>
    public const double SmallestName = 7;

    public static ListSizes For(ListPurpose purpose, double paperScale, double textScale)
    {
        // A large sheet is read from further away, but it is also chosen to hold more.
        var growth = Math.Sqrt(Math.Max(1, paperScale));
        var (smallest, largest, lowestRow) = purpose switch
        {
            ListPurpose.Writing => new ListSizes(10, 12, 20),
            ListPurpose.Poster => new ListSizes(SmallestName, 20 * paperScale, 11),
            _ => new ListSizes(9 * growth, 15 * paperScale, 16 * growth),
        };
        return new ListSizes(smallest * textScale, Math.Max(smallest, largest) * textScale, lowestRow * textScale);
    }
}
