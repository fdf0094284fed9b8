namespace Sitdown.Layout.Parts;

/// <summary>A part of a room as it is drawn on a page of its own.</summary>
internal sealed record EnlargedPart(Tile Tile, LaidOutChart Drawing);
