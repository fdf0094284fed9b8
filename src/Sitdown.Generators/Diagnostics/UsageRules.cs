using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Diagnostics;

/// <summary>
/// The rules for calls and for advice. Only a call that is certain to throw, or to lose what was written, is a warning, since code that
/// works must keep building where warnings are errors. Each description is the rule's paragraph in docs/diagnostics.md, as a test checks.
/// </summary>
internal static class UsageRules
{
    private const string Calls = "Sitdown.Calls";
    private const string Advice = "Sitdown.Advice";
    private const string Legibility = "Sitdown.Legibility";

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.Create(
            Rule(
                UsageId.UnknownSeat,
                Calls,
                "A call names a seat that the room lacks",
                "The labels are known for a declared chart or a chain of the builder, until WithLabels changes them. The fix takes "
                    + "the nearest label, or swaps the label and the name."
            ),
            Rule(
                UsageId.UnknownTable,
                Calls,
                "A call names a table that the room lacks",
                "An id is compared with its letter case. A constant of another chart's Tables is checked too."
            ),
            Rule(
                UsageId.TooManyNames,
                Calls,
                "A call has more names than seats",
                "No name is ever dropped, so WithNames and WithTable throw. Blocked seats do not count, and neither do taken ones "
                    + "for WithNames."
            ),
            Rule(
                UsageId.BlockedSeatNamed,
                Calls,
                "A call puts a name on a blocked seat",
                "A seat is either blocked or has a name. Choose another seat, or unblock this one with WithSeats."
            ),
            Rule(
                UsageId.BadValue,
                Calls,
                "A value in a call is wrong",
                "A length, a colour, a stroke, a paper or another value gets the check that it gets in an attribute, with the same "
                    + "suggestion."
            ),
            Rule(
                UsageId.BadBuilderChain,
                Calls,
                "A chain of the builder cannot be built",
                "A chain of literals in one expression is checked as a whole, like attributes. The message ends in the id that Build "
                    + "will throw."
            ),
            Rule(
                UsageId.BadPath,
                Calls,
                "A path names no format that Sitdown writes",
                "The extension gives the format, and must agree with Format. Only SVG and PNG take {page} in a path. "
                    + "Save writes JSON and SaveCsv writes CSV, so neither takes the extension of another format."
            ),
            Rule(
                UsageId.PngNeedsPackage,
                Calls,
                "PNG needs the package Sitdown.Png",
                "This is reported only in a program, since a library may be used by one that has the package."
            ),
            Rule(
                UsageId.UnknownPlace,
                Calls,
                "A rule names a tag, a room or a place that the plan lacks",
                "A rule is checked where it is written in, or passed to, a call whose rooms are all known."
            ),
            Rule(
                UsageId.UnknownPerson,
                Calls,
                "A rule names someone who is not on the roster",
                "The people are known only for Roster.FromNames with literals. A roster from a file is checked when the plan is " + "made."
            ),
            Rule(
                UsageId.DroppedResult,
                Advice,
                "The result of a call is dropped",
                "Charts, documents and plans are immutable, so a With method changes nothing by itself. Render with no path writes "
                    + "no file."
            ),
            Rule(
                UsageId.NamesInOneString,
                Advice,
                "Several names are in one string",
                "Only a [Row] divides a string, and only at commas. Everywhere else, each name is a string of its own."
            ),
            Rule(
                UsageId.ExclamationMark,
                Advice,
                "An exclamation mark is drawn as a name",
                "It stands for an empty seat only in a [Row]. Everywhere else, an empty string does."
            ),
            Rule(
                UsageId.PrintedMarkup,
                Advice,
                "Stars or underscores will be printed",
                "In an attribute, one star on each side makes one name bold. A call has no markup, and takes ChartText.Bold instead."
            ),
            Rule(
                UsageId.TagsInOneString,
                Advice,
                "Several tags are in one string",
                "A tag may hold a comma, so this makes one long tag, which no rule will ask for."
            ),
            Rule(
                UsageId.IndentedPlan,
                Advice,
                "A plan keeps the indent of its source",
                "A verbatim string keeps the spaces before each row, and they become floor. A raw string drops them."
            ),
            Rule(
                UsageId.CapitalSign,
                Advice,
                "A capital O or X is a table",
                "In a floor plan, only the small letters are a single desk and a blocked seat. Give the capital a [Legend] if you "
                    + "mean it."
            ),
            Rule(
                UsageId.BadOption,
                Advice,
                "An options record holds a wrong value",
                "The record itself takes any value. The call that it is given to will throw."
            ),
            Rule(
                UsageId.HopelessWish,
                Advice,
                "A wish or a reservation names a tag that no seat has",
                "The plan is made all the same, but the rule cannot do what it was meant to."
            ),
            Rule(
                UsageId.TinyText,
                Legibility,
                "A name has a font size under 6 pt",
                "The layout keeps names legible by itself, but it obeys a smaller size that you write."
            ),
            Rule(
                UsageId.LowContrast,
                Legibility,
                "Names will be too faint on their background",
                "This is reported under a contrast of 3. Inspect also finds small text under 4.5, and the names of a measured room."
            ),
            Rule(
                UsageId.WiderThanPage,
                Legibility,
                "The chart does not fit the default page",
                "The render will throw SIT021, unless the chart gets a larger page first or is tiled."
            ),
            Rule(
                UsageId.NotInBundledFont,
                Legibility,
                "A name needs a font that is not bundled",
                "The bundled font has Latin, Greek and Cyrillic letters. A server often has no other, and the render then throws "
                    + "SIT101."
            ),
            Rule(
                UsageId.RuleUnfitForRooms,
                Calls,
                "A rule does not suit the rooms",
                "MinMeters needs rooms that are to scale, Together a table with a seat for each person, and a rule about tables "
                    + "one with two seats."
            ),
            Rule(
                UsageId.Contradiction,
                Calls,
                "Rules contradict each other",
                "No plan keeps two people both together and apart, puts two people on one seat or one on two, or keeps someone "
                    + "apart from themselves. Wishes may contradict each other."
            ),
            Rule(
                UsageId.NumberOutOfRange,
                Calls,
                "A number in a call is out of range",
                "Rows, people and tiles are counted from 1, and no distance, weight or reserve is negative. The message gives the "
                    + "range."
            ),
            Rule(
                UsageId.ChoiceOfNothing,
                Calls,
                "A choice of pages or sides gives nothing",
                "Kinds of page and sides of a room are combined with |, since & keeps only what both have. PlanPages.Counts needs "
                    + "a column to count."
            ),
            Rule(
                UsageId.SeatNamedTwice,
                Calls,
                "One seat is named twice",
                "A dictionary for WithSeats, a call of WithBlocked or a chain of WithSeat has the same label twice, in any letter "
                    + "case. Most likely, another seat was meant."
            )
        );

    public static DiagnosticDescriptor Find(string id) => All.First(rule => rule.Id == id);

    private static DiagnosticDescriptor Rule(string id, string category, LocalizableString title, string description)
    {
        var severity = category == Calls ? DiagnosticSeverity.Warning : DiagnosticSeverity.Info;
        return new DiagnosticDescriptor(id, title, "{0}", category, severity, isEnabledByDefault: true, description, HelpLinks.Of(id));
    }
}
