namespace Sitdown.Core;

/// <summary>A measured room whose items all have positions, but do not fit there.</summary>
/// <param name="Arranged">The room with numbers in place of its relations.</param>
internal sealed record UnfitPlacement(ChartDescription Arranged) : Placement(1, 1, []);
