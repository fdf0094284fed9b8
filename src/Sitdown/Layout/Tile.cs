using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>A part of a room that is drawn by itself.</summary>
/// <param name="Window">The floor that it shows.</param>
/// <param name="Furniture">The indexes of what stands there.</param>
internal sealed record Tile(Area Window, IReadOnlyList<int> Furniture);
