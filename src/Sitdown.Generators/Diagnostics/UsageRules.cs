using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Diagnostics;

/// <summary>
/// The rules for calls and for advice. Only a call that is certain to throw, or to lose what was written, is a warning, since code that
/// works must keep building where warnings are errors.
/// </summary>
internal static class UsageRules
{
    private const string Calls = "Sitdown.Calls";
    private const string Advice = "Sitdown.Advice";
    private const string Legibility = "Sitdown.Legibility";

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.Create(
            Rule(UsageId.UnknownSeat, Calls),
            Rule(UsageId.UnknownTable, Calls),
            Rule(UsageId.TooManyNames, Calls),
            Rule(UsageId.BlockedSeatNamed, Calls),
            Rule(UsageId.BadValue, Calls),
            Rule(UsageId.BadBuilderChain, Calls),
            Rule(UsageId.BadPath, Calls),
            Rule(UsageId.PngNeedsPackage, Calls),
            Rule(UsageId.UnknownPlace, Calls),
            Rule(UsageId.UnknownPerson, Calls),
            Rule(UsageId.DroppedResult, Advice),
            Rule(UsageId.NamesInOneString, Advice),
            Rule(UsageId.ExclamationMark, Advice),
            Rule(UsageId.PrintedMarkup, Advice),
            Rule(UsageId.TagsInOneString, Advice),
            Rule(UsageId.IndentedPlan, Advice),
            Rule(UsageId.CapitalSign, Advice),
            Rule(UsageId.BadOption, Advice),
            Rule(UsageId.HopelessWish, Advice),
            Rule(UsageId.TinyText, Legibility),
            Rule(UsageId.LowContrast, Legibility),
            Rule(UsageId.WiderThanPage, Legibility),
            Rule(UsageId.NotInBundledFont, Legibility),
            Rule(UsageId.RuleUnfitForRooms, Calls),
            Rule(UsageId.Contradiction, Calls),
            Rule(UsageId.NumberOutOfRange, Calls),
            Rule(UsageId.ChoiceOfNothing, Calls),
            Rule(UsageId.SeatNamedTwice, Calls)
        );

    public static DiagnosticDescriptor Find(string id) => All.First(rule => rule.Id == id);

    private static DiagnosticDescriptor Rule(string id, string category)
    {
        var severity = category == Calls ? DiagnosticSeverity.Warning : DiagnosticSeverity.Info;
        return RulePage.Describe(id, category, severity);
    }
}
