namespace Sitdown.Core;

/// <summary>A door or a window.</summary>
/// <param name="IsDoor">Which of the two it is.</param>
/// <param name="Start">One end, on the wall: for a door, that of its hinge.</param>
/// <param name="End">The other end.</param>
/// <param name="Inward">The direction into the room, as a unit vector.</param>
internal sealed record Opening(bool IsDoor, Vector2D Start, Vector2D End, Vector2D Inward)
{
    public double Width => (End - Start).Length;

    public Opening Scaled(double factor) => this with { Start = factor * Start, End = factor * End };
}

/// <summary>The walls round the floor of a room that is to scale.</summary>
/// <param name="Outline">Their inner faces.</param>
/// <param name="Openings">Its doors and windows.</param>
/// <param name="UnitsPerSeat">How many of the room's own units one length of the scene is.</param>
/// <param name="UnitSymbol">"m" or "ft".</param>
internal sealed record Walls(Polygon Outline, IReadOnlyList<Opening> Openings, double UnitsPerSeat, string UnitSymbol);
