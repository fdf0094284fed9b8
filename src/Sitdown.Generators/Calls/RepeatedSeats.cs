using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Finds a label that is written twice for one purpose. No room is needed, since letter case never tells seats apart.</summary>
internal static class RepeatedSeats
{
    public static IEnumerable<UsageDiagnostic> Of(IInvocationOperation call, KnownValues values)
    {
        if (call.Owner() != LibrarySymbols.Chart)
        {
            return [];
        }

        var inCall = call.TargetMethod.Name switch
        {
            "WithSeats" => Check(
                SeatDictionary.Read(call.Arguments[0].Value, values).Entries.Select(entry => entry.Label),
                "merge the two"
            ),
            "WithBlocked" => Check(values.List(call.Argument("labels")).Entries.Select(values.String), "remove one"),
            _ => [],
        };
        var endsChain = call.Parent is not IInvocationOperation next || !LeavesOtherNames(next);
        return endsChain ? inCall.Concat(Check(LabelsNamedBy(call, values), "remove the first, whose name is lost")) : inCall;
    }

    /// <summary>Whether a call neither reads the names on other seats nor changes their labels.</summary>
    private static bool LeavesOtherNames(IInvocationOperation call) =>
        call.Owner() == LibrarySymbols.Chart
        && call.TargetMethod.Name is "WithSeat" or "WithBlocked" or "WithSeatStyle" or "WithTitle" or "WithView" or "WithPage";

    /// <summary>Only one expression counts, since a chart that was kept may be varied on purpose. So may a seat be cleared.</summary>
    private static Stack<WrittenString?> LabelsNamedBy(IInvocationOperation last, KnownValues values)
    {
        var labels = new Stack<WrittenString?>();
        for (var link = last; link is not null && LeavesOtherNames(link); link = link.Instance as IInvocationOperation)
        {
            if (link.TargetMethod.Name == "WithSeat" && values.Text(link.Argument("name")!) is { IsBlank: false })
            {
                labels.Push(values.String(link.Argument("label")));
            }
        }

        return labels;
    }

    /// <summary>Two constants are two settings, which may happen to agree.</summary>
    private static string KeyOf(WrittenString label) => label.Expression is LiteralExpressionSyntax ? label.Text : $"{label.Expression}";

    private static IEnumerable<UsageDiagnostic> Check(IEnumerable<WrittenString?> labels, string advice)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var label in labels.OfType<WrittenString>().Where(label => !seen.Add(KeyOf(label))))
        {
            var message = $"seat {MessageText.Quote(label.Text)} is stated twice; name another seat, or {advice}";
            yield return new UsageDiagnostic(UsageId.SeatNamedTwice, message, label.Locate());
        }
    }
}
