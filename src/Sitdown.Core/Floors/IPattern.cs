namespace Sitdown.Core;

/// <summary>A way to set out tables. It lists them in the order in which they are numbered.</summary>
internal interface IPattern
{
    /// <summary>No more seats than this can fit. It is known at once.</summary>
    long Ceiling { get; }

    /// <summary>As many seats as fit.</summary>
    List<Spot> Fullest();

    /// <summary>
    /// Exactly so many seats, with as much room as there is. Null if it finds no better way than to thin out the fullest.
    /// </summary>
    List<Spot>? Comfortable(int seats);

    /// <summary>Exactly so many of the seats of <see cref="Fullest"/>.</summary>
    List<Spot> Thinned(int seats);
}
