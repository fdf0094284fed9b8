using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>A part of a room that is drawn by itself.</summary>
/// <param name="Window">The floor that it shows.</param>
/// <param name="Furniture">The indexes of what stands there.</param>
/// <param name="Largest">As wide as the widest part of the room and as deep as the deepest. It gives all of them one scale.</param>
internal sealed record Tile(Area Window, IReadOnlyList<int> Furniture, Area Largest)
{
    /// <summary>The indexes of its seats.</summary>
    public IEnumerable<int> SeatsIn(Scene scene) => Furniture.SelectMany(index => scene.Furniture[index].Seats);
}
