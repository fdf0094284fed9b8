using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Sitdown.Core;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Sitdown.Generators.Diagnostics;

/// <summary>The rules for rooms. Their messages come from the checks, which the builder shares.</summary>
internal static class Rules
{
    private const string Declaration = "Sitdown.Declaration";
    private const string Layout = "Sitdown.Layout";
    private const string Names = "Sitdown.Names";
    private const string Values = "Sitdown.Values";

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.Create(
            RulePage.Describe(DiagnosticId.SpanOverflow, Layout, Error),
            RulePage.Describe(DiagnosticId.Overlap, Layout, Error),
            RulePage.Describe(DiagnosticId.RowOverflow, Layout, Error),
            RulePage.Describe(DiagnosticId.BadLength, Values, Error),
            RulePage.Describe(DiagnosticId.BadColor, Values, Error),
            RulePage.Describe(DiagnosticId.BadStroke, Values, Error),
            RulePage.Describe(DiagnosticId.UnknownPaper, Values, Error),
            RulePage.Describe(DiagnosticId.BadTracks, Values, Error),
            RulePage.Describe(DiagnosticId.TrackCount, Layout, Error),
            RulePage.Describe(DiagnosticId.OutOfRange, Values, Error),
            RulePage.Describe(DiagnosticId.HalfAPair, Layout, Error),
            RulePage.Describe(DiagnosticId.WrongKindOfChart, Declaration, Error),
            RulePage.Describe(DiagnosticId.NoChart, Declaration, Error),
            RulePage.Describe(DiagnosticId.SplitDeclaration, Declaration, Error),
            RulePage.Describe(DiagnosticId.StatedTwice, Declaration, Error),
            RulePage.Describe(DiagnosticId.NotPartial, Declaration, Error),
            RulePage.Describe(DiagnosticId.UnsupportedType, Declaration, Error),
            RulePage.Describe(DiagnosticId.BadId, Values, Error),
            RulePage.Describe(DiagnosticId.RepeatedId, Values, Error),
            RulePage.Describe(DiagnosticId.MemberCollision, Declaration, Error),
            RulePage.Describe(DiagnosticId.NoRoomOnPage, Layout, Error),
            RulePage.Describe(DiagnosticId.MoreNamesThanSpan, Layout, Warning),
            RulePage.Describe(DiagnosticId.VerticalOutOfRange, Layout, Warning),
            RulePage.Describe(DiagnosticId.SuffixAsSeat, Names, Warning),
            RulePage.Describe(DiagnosticId.NoTable, Layout, Warning),
            RulePage.Describe(DiagnosticId.RepeatedName, Names, Info),
            RulePage.Describe(DiagnosticId.LanguageVersion, Declaration, Error),
            RulePage.Describe(DiagnosticId.TooLarge, Layout, Error),
            RulePage.Describe(DiagnosticId.NullValue, Values, Error),
            RulePage.Describe(DiagnosticId.UnknownStyle, Values, Error),
            RulePage.Describe(DiagnosticId.UnusedStyle, Values, Warning),
            RulePage.Describe(DiagnosticId.BadSetting, Values, Error),
            RulePage.Describe(DiagnosticId.NotARectangle, Layout, Error),
            RulePage.Describe(DiagnosticId.UnknownSign, Layout, Error),
            RulePage.Describe(DiagnosticId.UnusedLegend, Layout, Warning),
            RulePage.Describe(DiagnosticId.BadLegend, Values, Error),
            RulePage.Describe(DiagnosticId.TooManyNames, Names, Error),
            RulePage.Describe(DiagnosticId.UnknownSeat, Names, Error),
            RulePage.Describe(DiagnosticId.RepeatedLabel, Names, Error),
            RulePage.Describe(DiagnosticId.BlockedSeatNamed, Names, Error),
            RulePage.Describe(DiagnosticId.UnseenConstant, Declaration, Error),
            RulePage.Describe(DiagnosticId.LabelCount, Names, Error),
            RulePage.Describe(DiagnosticId.BadRange, Names, Error),
            RulePage.Describe(DiagnosticId.BadSeatMap, Values, Error),
            RulePage.Describe(DiagnosticId.InDoorSwing, Layout, Warning),
            RulePage.Describe(DiagnosticId.UnknownRoomFile, Declaration, Error),
            RulePage.Describe(DiagnosticId.BadRoomFile, Values, Error),
            RulePage.Describe(DiagnosticId.CutOff, Layout, Warning),
            RulePage.Describe(DiagnosticId.SeatsDoNotFit, Layout, Error),
            RulePage.Describe(DiagnosticId.StrayLabel, Names, Warning),
            RulePage.Describe(DiagnosticId.OddLabel, Names, Info),
            RulePage.Describe(DiagnosticId.SimilarTags, Names, Info),
            RulePage.Describe(DiagnosticId.UnknownItem, Names, Error),
            RulePage.Describe(DiagnosticId.Circle, Layout, Error),
            RulePage.Describe(DiagnosticId.BadOutline, Values, Error),
            RulePage.Describe(DiagnosticId.WrongType, Declaration, Error),
            RulePage.Describe(DiagnosticId.WrongUnit, Values, Warning),
            RulePage.Describe(DiagnosticId.FacesAway, Layout, Info)
        );

    /// <summary>The rule of an id. A map of the room goes into its message.</summary>
    public static DiagnosticDescriptor Find(string id, string? map)
    {
        var rule = All.First(known => known.Id == id);
        if (map is null)
        {
            return rule;
        }

        var format = ClashMessage.FormatWith(map);
        return new(
            id,
            rule.Title,
            format,
            rule.Category,
            rule.DefaultSeverity,
            isEnabledByDefault: true,
            rule.Description,
            rule.HelpLinkUri
        );
    }
}
