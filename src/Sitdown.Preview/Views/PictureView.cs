namespace Sitdown.Preview.Views;

/// <summary>An SVG file, and what the page lays over it.</summary>
internal sealed record PictureView(string Title, string Svg, double Width, double Height)
{
    /// <summary>Takes the shapes of its items and marks into the picture: a scale, and a move along each axis.</summary>
    public double[] Placing { get; init; } = [1, 0, 0];

    public IReadOnlyList<ItemView> Items { get; init; } = [];

    /// <summary>Only a measured room has one. Its shapes are in metres, with Y towards the front.</summary>
    public FloorView? Floor { get; init; }
}

/// <summary>The floor of a measured room.</summary>
/// <param name="Bounds">Its left, back, right and front edge.</param>
/// <param name="Front">Where users count Y from.</param>
/// <param name="MetersPerUnit">The length of the unit that the source is written in.</param>
/// <param name="Unit">Its symbol.</param>
internal sealed record FloorView(double[] Bounds, double Front, double MetersPerUnit, string Unit)
{
    public bool IsEditable { get; init; }
}

/// <summary>Something that can be chosen in a picture.</summary>
/// <param name="Index">In a measured room, the index of its element.</param>
/// <param name="Name">What its button is called.</param>
/// <param name="Shape">The data of an SVG path.</param>
/// <param name="Bounds">The left, back, right and front edge of that.</param>
internal sealed record ItemView(int Index, string Name, string Shape, double[] Bounds)
{
    public SourceView? Source { get; init; }

    /// <summary>The X and Y that it turns round, and its angle. A door or a window has none.</summary>
    public double[]? Pose { get; init; }

    /// <summary>Whether it is several tables that could be items of their own.</summary>
    public bool CanSplit { get; init; }

    /// <summary>The numbers that can be typed for it, with null for one that has its default.</summary>
    public IReadOnlyDictionary<string, double?>? Numbers { get; init; }
}
