using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>
/// The scheme of seat labels. By default a label is the letter of the row, from the front, and the number of the seat in it.
/// </summary>
public sealed record LabelOptions
{
    /// <summary>Whether rows have letters or numbers.</summary>
    public LabelRows Rows
    {
        get => Values.Get<LabelRows>(LabelKeys.Rows) ?? default;
        init => Values = Values.SetUnlessDefault(LabelKeys.Rows, value);
    }

    /// <summary>Where the numbers of seats start again.</summary>
    public LabelNumbering Numbering
    {
        get => Values.Get<LabelNumbering>(LabelKeys.Numbering) ?? default;
        init => Values = Values.SetUnlessDefault(LabelKeys.Numbering, value);
    }

    /// <summary>Whether the first row is at the back of the room, and not at the front.</summary>
    public bool FromBack
    {
        get => Values.Get(LabelKeys.FromBack) ?? false;
        init => Values = Values.SetUnlessDefault(LabelKeys.FromBack, value);
    }

    /// <summary>Whether seats are counted from the right of the chart as it was declared.</summary>
    public bool FromRight
    {
        get => Values.Get(LabelKeys.FromRight) ?? false;
        init => Values = Values.SetUnlessDefault(LabelKeys.FromRight, value);
    }

    /// <summary>Letters that no row gets: <c>"IO"</c>.</summary>
    public string? SkipLetters
    {
        get => Values.Get(LabelKeys.SkipLetters);
        init => Values = Values.Set(LabelKeys.SkipLetters, value);
    }

    /// <summary>The label, with <c>{row}</c>, <c>{seat}</c> and <c>{table}</c> in it.</summary>
    public string? Format
    {
        get => Values.Get(LabelKeys.Format);
        init => Values = Values.Set(LabelKeys.Format, value);
    }

    /// <summary>The label of each seat in reading order, in place of a scheme: <c>"1 3 5 142A"</c>.</summary>
    public string? List
    {
        get => Values.Get(LabelKeys.List);
        init => Values = Values.Set(LabelKeys.List, value);
    }

    /// <summary>Whether to use this scheme without drawing the labels.</summary>
    public bool Hidden
    {
        get => Values.Get(LabelKeys.Hidden) ?? false;
        init => Values = Values.SetUnlessDefault(LabelKeys.Hidden, value);
    }

    internal OptionValues Values { get; init; }
}
