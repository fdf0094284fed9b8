namespace Sitdown;

/// <summary>The properties of a single chair in a measured room.</summary>
public sealed record ChairOptions : PlacedTableOptions;
