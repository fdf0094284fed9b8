using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Sitdown.Generators.Reading;
using Sitdown.Grid;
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

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = ImmutableArray.Create(
        Rule(FaultId.SpanOverflow, Layout, Error, "An item runs past the last column"),
        Rule(FaultId.Overlap, Layout, Error, "Two items share a cell"),
        Rule(FaultId.RowOverflow, Layout, Error, "An item runs past the last row"),
        Rule(FaultId.BadLength, Values, Error, "A length cannot be read"),
        Rule(FaultId.BadColor, Values, Error, "A colour cannot be read"),
        Rule(FaultId.BadStroke, Values, Error, "A stroke cannot be read"),
        Rule(FaultId.UnknownPaper, Values, Error, "The paper size is unknown"),
        Rule(FaultId.BadTracks, Values, Error, "A track list cannot be read"),
        Rule(FaultId.TrackCount, Layout, Error, "A track list has the wrong length"),
        Rule(FaultId.OutOfRange, Values, Error, "A size is out of range"),
        Rule(FaultId.HalfAPair, Layout, Error, "Column and Row must come together"),
        Rule(FaultId.WrongKindOfChart, Declaration, Error, "An item is in the wrong kind of chart"),
        Rule(FaultId.NoChart, Declaration, Error, "An item is in no chart"),
        Rule(FaultId.SplitDeclaration, Declaration, Error, "A chart is split over declarations"),
        Rule(FaultId.StatedTwice, Declaration, Error, "Something is stated twice"),
        Rule(FaultId.NotPartial, Declaration, Error, "A chart must be partial"),
        Rule(FaultId.UnsupportedType, Declaration, Error, "This type cannot be a chart"),
        Rule(FaultId.BadId, Values, Error, "An id is not a C# name"),
        Rule(FaultId.RepeatedId, Values, Error, "Two tables have one id"),
        Rule(FaultId.MemberCollision, Declaration, Error, "A name collides with a generated member"),
        Rule(FaultId.NoRoomOnPage, Layout, Error, "The page has no room for the chart"),
        Rule(FaultId.MoreNamesThanSpan, Layout, Warning, "A table has more names than cells"),
        Rule(FaultId.VerticalOutOfRange, Layout, Warning, "A vertical row or column is not in the room"),
        Rule(FaultId.SuffixAsSeat, Names, Warning, "A part of a name has a seat of its own"),
        Rule(FaultId.NoTable, Layout, Warning, "The chart has no table"),
        Rule(FaultId.RepeatedName, Names, Info, "One name is in two seats"),
        Rule(FaultId.LanguageVersion, Declaration, Error, "A chart needs C# 12"),
        Rule(FaultId.TooLarge, Layout, Error, "The chart is past a limit"),
        Rule(FaultId.NullValue, Values, Error, "A value is null"),
        Rule(FaultId.UnknownStyle, Values, Error, "The style is unknown"),
        Rule(FaultId.UnusedStyle, Values, Warning, "No item uses the style"),
        Rule(FaultId.BadSetting, Values, Error, "A setting cannot be read"),
        Rule(FaultId.NotARectangle, Layout, Error, "A table of a floor plan is no rectangle"),
        Rule(FaultId.UnknownSign, Layout, Error, "A floor plan has an unknown sign"),
        Rule(FaultId.UnusedLegend, Layout, Warning, "The plan does not use the legend"),
        Rule(FaultId.BadLegend, Values, Error, "A legend is impossible"),
        Rule(FaultId.TooManyNames, Names, Error, "A table has more names than seats"),
        Rule(FaultId.UnknownSeat, Names, Error, "No seat has the label"),
        Rule(FaultId.RepeatedLabel, Names, Error, "Two seats have one label"),
        Rule(FaultId.BlockedSeatNamed, Names, Error, "A blocked seat has a name"),
        Rule(FaultId.UnseenConstant, Declaration, Error, "An argument is a generated constant"));

    /// <summary>The diagnostic for a finding. A map of the room goes into its description, which editors show under the message.</summary>
    public static Diagnostic Report(Finding finding, string? map = null)
    {
        var rule = All.First(known => known.Id == finding.Fault.Id);
        if (map is not null)
        {
            rule = Rule(rule.Id, rule.Category, rule.DefaultSeverity, rule.Title, $"The room so far, with the clash marked by !!:\n{map}");
        }

        return Diagnostic.Create(rule, finding.Location, finding.Related is { } related ? [related] : null, finding.Fault.Message);
    }

    private static DiagnosticDescriptor Rule(string id, string category, DiagnosticSeverity severity, LocalizableString title, string? description = null) =>
        new(id, title, "{0}", category, severity, isEnabledByDefault: true, description, $"{HelpPage}#{id.ToLowerInvariant()}");
}
