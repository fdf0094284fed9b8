using Sitdown.Styles;

namespace Sitdown;

/// <summary>The scheme of seat labels. By default a label is the letter of the row, from the front, and the number of the seat in it.</summary>
public sealed record LabelOptions
{
    /// <summary>Whether rows have letters or numbers.</summary>
    public LabelRows Rows { get; init; }

    /// <summary>Where the numbers of seats start again.</summary>
    public LabelNumbering Numbering { get; init; }

    /// <summary>Whether the first row is at the back of the room, and not at the front.</summary>
    public bool FromBack { get; init; }

    /// <summary>Whether seats are counted from the right of the chart as it was declared.</summary>
    public bool FromRight { get; init; }

    /// <summary>Letters that no row gets: <c>"IO"</c>.</summary>
    public string? SkipLetters { get; init; }

    /// <summary>The label, with <c>{row}</c>, <c>{seat}</c> and <c>{table}</c> in it.</summary>
    public string? Format { get; init; }

    /// <summary>Whether to use this scheme without drawing the labels.</summary>
    public bool Hidden { get; init; }

    internal ElementBuilder AddTo(ElementBuilder element) =>
        element
            .Add(nameof(Rows), Rows == default ? null : Rows.ToString())
            .Add(nameof(Numbering), Numbering == default ? null : Numbering.ToString())
            .FlagIfSet(nameof(FromBack), FromBack)
            .FlagIfSet(nameof(FromRight), FromRight)
            .Add(nameof(SkipLetters), SkipLetters)
            .Add(nameof(Format), Format)
            .FlagIfSet(nameof(Hidden), Hidden);
}
