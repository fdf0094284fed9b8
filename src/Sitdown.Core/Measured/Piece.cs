namespace Sitdown.Core;

/// <summary>One table with its chairs, one chair by itself, or one fixture. An element that repeats gives several.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Source">The element that declares it.</param>
/// <param name="Element">The index of that element.</param>
/// <param name="Pose">Its centre in metres, and its angle.</param>
/// <param name="Width">The width of its top; for a chair, of the chair.</param>
/// <param name="Depth">The depth of that.</param>
internal sealed record Piece(FurnitureKind Kind, Element Source, int Element, Pose Pose, double Width, double Depth)
{
    /// <summary>The element at that index. It is not the source if it places a group.</summary>
    public Element Owner { get; init; } = Source;

    /// <summary>By place.</summary>
    public PlacedChair[] Chairs { get; init; } = [];

    /// <summary>The label of each chair.</summary>
    public string[] Labels { get; init; } = [];

    /// <summary>Where each label is written, if the element gives its own.</summary>
    public Word[]? WrittenLabels { get; init; }

    /// <summary>The index among the element's names of that of its first place.</summary>
    public int FirstName { get; init; }

    /// <summary>The places that are beside each other round a corner.</summary>
    public (int First, int Second)[] Corners { get; init; } = [];

    /// <summary>For a chair of a block: its row there, from 0, and how far from the front that row counts as.</summary>
    public (int Index, double Distance)? BlockRow { get; init; }

    public bool IsRound => Kind == FurnitureKind.RoundTable || Source.Get(MeasureKeys.Round) == true;

    /// <summary>Whether it may lie under or on other things, and is in nobody's way.</summary>
    public bool IsFlat => Source.Get(MeasureKeys.Flat) == true;

    public Footprint Outline => Footprint.Of(Pose.Center, Pose.Angle, Width, Depth, IsRound);

    public EquatableArray<RichText> Names()
    {
        var all = Source.Get(ItemKeys.Names);
        var names = new RichText[Math.Max(0, Math.Min(Chairs.Length, all.Count - FirstName))];
        for (var place = 0; place < names.Length; place++)
        {
            names[place] = all[FirstName + place];
        }

        return names;
    }

    /// <summary>"the desk of 'Ada'", or the next best way to tell it from the others.</summary>
    public string Describe(RoomSpace space)
    {
        if (Kind == FurnitureKind.Chair)
        {
            return Source.Kind == ElementKind.Chair
                ? $"the chair {MessageText.Quote(Labels[0])}"
                : $"the block with seat {MessageText.Quote(Labels[0])}";
        }

        var noun = Kind switch
        {
            FurnitureKind.Fixture => "the fixture",
            FurnitureKind.RoundTable => "the round table",
            _ => "the desk",
        };
        if ((Source.Get(ItemKeys.Title) ?? Source.Get(ItemKeys.Label)) is { IsBlank: false } title)
        {
            return $"{noun} {MessageText.Quote(title.Text)}";
        }

        if (Names().FirstOrDefault(name => !name.IsBlank) is { IsBlank: false } person)
        {
            return $"{noun} of {MessageText.Quote(person.Text)}";
        }

        return Source.Get(ItemKeys.Id) is { } id ? $"{noun} {MessageText.Quote(id)}" : $"{noun} at {space.Describe(Pose.Center)}";
    }
}
