using Sitdown.Styles;

namespace Sitdown;

/// <summary>What a letter or digit of a floor plan stands for.</summary>
public sealed record LegendOptions
{
    /// <summary>Makes the sign a board, door or lectern with this text, which has no seats.</summary>
    public ChartText? Fixture { get; init; }

    /// <summary>Makes its tables round.</summary>
    public bool Round { get; init; }

    /// <summary>The number of seats at each round table. Left out, there is one for each cell.</summary>
    public int? Seats { get; init; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; init; }

    /// <summary>Words that describe its seats, for seating rules: <c>"wheelchair"</c>.</summary>
    public IReadOnlyList<string>? Tags { get; init; }

    internal ElementBuilder AddTo(ElementBuilder element) =>
        element
            .Add(nameof(Fixture), Fixture)
            .FlagIfSet(nameof(Round), Round)
            .Add(nameof(Seats), Seats)
            .Add(nameof(Style), Style)
            .Add(nameof(Tags), Tags);
}
