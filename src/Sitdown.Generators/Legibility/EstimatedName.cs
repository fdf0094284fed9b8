namespace Sitdown.Generators.Legibility;

/// <summary>A name whose size is to be estimated.</summary>
/// <param name="Seat">The index of its seat.</param>
/// <param name="Shape">Its widths and heights.</param>
/// <param name="Look">Its styles.</param>
internal sealed record EstimatedName(int Seat, TextShape Shape, SeatLook Look);

/// <summary>The font sizes that a chart will have, in points.</summary>
/// <param name="Names">That of each name, before it is brought down to match others.</param>
/// <param name="Labels">That of all labels, if they are drawn.</param>
internal sealed record SizeEstimate(double[] Names, double? Labels);
