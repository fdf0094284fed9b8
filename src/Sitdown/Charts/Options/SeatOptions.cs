using Sitdown.Styles;

namespace Sitdown;

/// <summary>What is said about one seat.</summary>
public sealed record SeatOptions
{
    /// <summary>Who sits there.</summary>
    public ChartText? Name { get; init; }

    /// <summary>Whether it is crossed out and never filled.</summary>
    public bool? Blocked { get; init; }

    /// <summary>Words that describe the seat beyond those of its table, for seating rules: <c>"wheelchair"</c>.</summary>
    public IReadOnlyList<string>? Tags { get; init; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; init; }

    /// <summary>The colour of this seat.</summary>
    public ChartColor? Fill { get; init; }

    internal ElementBuilder AddTo(ElementBuilder element) =>
        element
            .Add(nameof(Name), Name)
            .Add(nameof(Blocked), Blocked)
            .Add(nameof(Tags), Tags)
            .Add(nameof(Style), Style)
            .Add(nameof(Fill), Fill);
}
