namespace Sitdown.Core;

/// <summary>One direction of the floor, with the words that place an item along it. Low is the left or the back.</summary>
/// <param name="Coordinate">X or Y.</param>
/// <param name="Before">The key that puts an item on the low side of another.</param>
/// <param name="After">The key for the high side.</param>
/// <param name="LowWall">The wall at the low end.</param>
/// <param name="HighWall">The wall at the high end.</param>
internal sealed record Axis(DecimalKey Coordinate, TextKey Before, TextKey After, string LowWall, string HighWall)
{
    public static readonly Axis Across = new(MeasureKeys.X, RelationKeys.LeftOf, RelationKeys.RightOf, "Left", "Right");
    public static readonly Axis Along = new(MeasureKeys.Y, RelationKeys.Behind, RelationKeys.InFrontOf, "Back", "Front");

    public bool IsAcross => Coordinate == MeasureKeys.X;

    public Axis Other => IsAcross ? Along : Across;

    /// <summary>Users count Y from the front, against the direction of the floor's own.</summary>
    public int Sign => IsAcross ? 1 : -1;

    public Interval Of(Area area) => IsAcross ? new Interval(area.Left, area.Right) : new Interval(area.Back, area.Front);

    /// <summary>The walls across this axis that a choice of sides names.</summary>
    public string[] WallsIn(string? sides) =>
        sides is null ? [] : Array.FindAll(FlagsKey.Read(sides), side => side == LowWall || side == HighWall);

    /// <summary>The wall across this axis that an item stands against, if any.</summary>
    public string? WallOf(Element item) => WallsIn(item.Get(RelationKeys.Against)).FirstOrDefault();
}
