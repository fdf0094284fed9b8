namespace Sitdown.Charts;

/// <summary>A change to the seat with an index. What is null stays as it is.</summary>
internal readonly record struct SeatChange(int Index)
{
    public ChartText? Name { get; init; }

    public bool? IsBlocked { get; init; }

    /// <summary>If either style is set, the two replace the seat's own.</summary>
    public BlockStyle? Block { get; init; }

    public TextStyle? Text { get; init; }
}
