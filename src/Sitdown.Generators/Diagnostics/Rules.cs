using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Sitdown.Core;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Sitdown.Generators.Diagnostics;

/// <summary>The analyzer's rules. Their messages come from the checks, which the builder shares.</summary>
internal static class Rules
{
    private const string HelpPage = "https://github.com/sitdown-dotnet/sitdown/blob/main/docs/diagnostics.md";

    private const string Declaration = "Sitdown.Declaration";
    private const string Layout = "Sitdown.Layout";
    private const string Names = "Sitdown.Names";
    private const string Values = "Sitdown.Values";

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.Create(
            Rule(DiagnosticId.SpanOverflow, Layout, Error, "An item runs past the last column"),
            Rule(DiagnosticId.Overlap, Layout, Error, "Two items share a cell"),
            Rule(DiagnosticId.RowOverflow, Layout, Error, "An item runs past the last row"),
            Rule(DiagnosticId.BadLength, Values, Error, "A length cannot be read"),
            Rule(DiagnosticId.BadColor, Values, Error, "A colour cannot be read"),
            Rule(DiagnosticId.BadStroke, Values, Error, "A stroke cannot be read"),
            Rule(DiagnosticId.UnknownPaper, Values, Error, "The paper size is unknown"),
            Rule(DiagnosticId.BadTracks, Values, Error, "A track list cannot be read"),
            Rule(DiagnosticId.TrackCount, Layout, Error, "A track list has the wrong length"),
            Rule(DiagnosticId.OutOfRange, Values, Error, "A size is out of range"),
            Rule(DiagnosticId.HalfAPair, Layout, Error, "Column and Row must come together"),
            Rule(DiagnosticId.WrongKindOfChart, Declaration, Error, "An item is in the wrong kind of chart"),
            Rule(DiagnosticId.NoChart, Declaration, Error, "An item is in no chart"),
            Rule(DiagnosticId.SplitDeclaration, Declaration, Error, "A chart is split over declarations"),
            Rule(DiagnosticId.StatedTwice, Declaration, Error, "Something is stated twice"),
            Rule(DiagnosticId.NotPartial, Declaration, Error, "A chart must be partial"),
            Rule(DiagnosticId.UnsupportedType, Declaration, Error, "This type cannot be a chart"),
            Rule(DiagnosticId.BadId, Values, Error, "An id is not a C# name"),
            Rule(DiagnosticId.RepeatedId, Values, Error, "Two tables have one id"),
            Rule(DiagnosticId.MemberCollision, Declaration, Error, "A name collides with a generated member"),
            Rule(DiagnosticId.NoRoomOnPage, Layout, Error, "The page has no room for the chart"),
            Rule(DiagnosticId.MoreNamesThanSpan, Layout, Warning, "A table has more names than cells"),
            Rule(DiagnosticId.VerticalOutOfRange, Layout, Warning, "A vertical row or column is not in the room"),
            Rule(DiagnosticId.SuffixAsSeat, Names, Warning, "A part of a name has a seat of its own"),
            Rule(DiagnosticId.NoTable, Layout, Warning, "The chart has no table"),
            Rule(DiagnosticId.RepeatedName, Names, Info, "One name is in two seats"),
            Rule(DiagnosticId.LanguageVersion, Declaration, Error, "A chart needs C# 12"),
            Rule(DiagnosticId.TooLarge, Layout, Error, "The chart is past a limit"),
            Rule(DiagnosticId.NullValue, Values, Error, "A value is null"),
            Rule(DiagnosticId.UnknownStyle, Values, Error, "The style is unknown"),
            Rule(DiagnosticId.UnusedStyle, Values, Warning, "No item uses the style"),
            Rule(DiagnosticId.BadSetting, Values, Error, "A setting cannot be read"),
            Rule(DiagnosticId.NotARectangle, Layout, Error, "A table of a floor plan is no rectangle"),
            Rule(DiagnosticId.UnknownSign, Layout, Error, "A floor plan has an unknown sign"),
            Rule(DiagnosticId.UnusedLegend, Layout, Warning, "The plan does not use the legend"),
            Rule(DiagnosticId.BadLegend, Values, Error, "A legend is impossible"),
            Rule(DiagnosticId.TooManyNames, Names, Error, "A table has more names than seats"),
            Rule(DiagnosticId.UnknownSeat, Names, Error, "No seat has the label"),
            Rule(DiagnosticId.RepeatedLabel, Names, Error, "Two seats have one label"),
            Rule(DiagnosticId.BlockedSeatNamed, Names, Error, "A blocked seat has a name"),
            Rule(DiagnosticId.UnseenConstant, Declaration, Error, "An argument is a generated constant")
        );

    /// <summary>The rule of an id. A map of the room goes into its description, which editors show under the message.</summary>
    public static DiagnosticDescriptor Find(string id, string? map)
    {
        var rule = All.First(known => known.Id == id);
        if (map is null)
        {
            return rule;
        }

        return Rule(id, rule.Category, rule.DefaultSeverity, rule.Title, $"The room so far, with the clash marked by !!:\n{map}");
    }

    private static DiagnosticDescriptor Rule(
        string id,
        string category,
        DiagnosticSeverity severity,
        LocalizableString title,
        string? description = null
    ) => new(id, title, "{0}", category, severity, isEnabledByDefault: true, description, $"{HelpPage}#{id.ToLowerInvariant()}");
}
