namespace Sitdown.Core;

/// <summary>The sizes past which a chart is refused before anything large is allocated.</summary>
internal static class Limits
{
    /// <summary>Columns, and also rows.</summary>
    public const int Tracks = 2_000;

    public const int Seats = 250_000;

    /// <summary>Also those at a desk of a measured room.</summary>
    public const int SeatsAtRoundTable = 100;

    /// <summary>Any length or coordinate of a measured room, in its own unit.</summary>
    public const double RoomLength = 1_000;

    /// <summary>The corners of a room's outline.</summary>
    public const int Corners = 200;

    /// <summary>Those of one room. Each adds up to four corners.</summary>
    public const int Cutouts = 40;

    /// <summary>Furniture groups that lie in each other, and also layouts that start from each other.</summary>
    public const int GroupDepth = 8;

    /// <summary>UTF-16 units in the prefix of a block's labels.</summary>
    public const int PrefixLength = 50;

    /// <summary>UTF-16 units in a name, title, label or other value, except a drawing of the room or a list of tracks or labels.</summary>
    public const int TextLength = 10_000;

    /// <summary>After this many errors, no more are looked for.</summary>
    public const int Errors = 100;
}
