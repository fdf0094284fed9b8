using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Checks the plain strings of pages and cards: tracks, sheets, papers, and the seat that a map marks.</summary>
internal static class PageChecker
{
    public const string Canvas = "ChartCanvas";
    public const string Sheet = "ChartSheet";

    /// <summary>Whether a property is the paper of a record that describes no element of a chart.</summary>
    public static bool IsPaper(ISymbol? property) =>
        property is { Name: "Paper" } && property.ContainingType.LibraryName() is Sheet or "PrintoutOptions";

    public static IEnumerable<UsageDiagnostic> OfCall(IInvocationOperation call, ChartResolver resolver) =>
        (call.Owner(), call.TargetMethod.Name) switch
        {
            (Canvas, "Rows" or "Columns") => Check(call.Argument("tracks"), text => Tracks.Parse(text, out _), UsageId.BadValue, resolver),
            (Sheet, "Named") => Check(call.Argument("name"), text => Stock.Parse(text, out _), UsageId.BadValue, resolver),
            (Canvas, "Locator") => OfLocator(call, resolver),
            _ => [],
        };

    public static IEnumerable<UsageDiagnostic> OfPaper(ISimpleAssignmentOperation assignment, ChartResolver resolver) =>
        Check(assignment.Value, text => Paper.Parse(text, out _), UsageId.BadOption, resolver);

    private static IEnumerable<UsageDiagnostic> OfLocator(IInvocationOperation call, ChartResolver resolver)
    {
        if (
            resolver.Values.String(call.Argument("label")) is not { } label
            || call.Argument("chart") is not { } argument
            || resolver.Resolve(argument) is not { HasKnownLabels: true, Room: var room }
            || room.FindSeat(label.Text) >= 0
        )
        {
            return [];
        }

        return [new UsageDiagnostic(UsageId.UnknownSeat, room.Labels.DescribeUnknown(label.Text), label.Locate(null), null)];
    }

    private static IEnumerable<UsageDiagnostic> Check(
        IOperation? value,
        Func<string, ValueDiagnostic?> check,
        string id,
        ChartResolver resolver
    )
    {
        if (resolver.Values.String(value) is not { } written || check(written.Text) is not { } error)
        {
            return [];
        }

        var fix = error.Suggestion is null ? null : written.ChangeTo(error.Suggestion, error.Word);
        return [new UsageDiagnostic(id, error.Message, written.Locate(error.Word), fix)];
    }
}
