using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Advice;

/// <summary>Finds floor plans and seat maps that show another room than the one their author sees.</summary>
internal static class PlanAdvice
{
    // A plan may start some rows with a little floor on purpose.
    private const int LeastIndent = 4;
    private const string RawQuotes = "\"\"\"";

    public static IEnumerable<UsageDiagnostic> Of(IWrittenChart chart)
    {
        var key = chart.Description.Chart.Has(ChartKeys.Map) ? ChartKeys.Map : ChartKeys.Plan;
        if (!chart.Description.Chart.Has(key) || chart.StringAt(new SourcePosition(0, key)) is not { } plan)
        {
            return [];
        }

        UsageDiagnostic?[] diagnostics =
        [
            CheckIndent(chart, key, plan),
            key == ChartKeys.Plan ? CheckCapital(chart, plan, FloorPlanReader.SingleDesk, "a single desk") : null,
            key == ChartKeys.Plan ? CheckCapital(chart, plan, FloorPlanReader.BlockedSeat, "a blocked seat") : null,
        ];
        return diagnostics.OfType<UsageDiagnostic>();
    }

    private static int IndentOf(string line) => line.Length - line.TrimStart(' ').Length;

    private static UsageDiagnostic? CheckIndent(IWrittenChart chart, TextKey key, WrittenString plan)
    {
        if (plan.Expression is not LiteralExpressionSyntax literal || !literal.Token.IsVerbatimStringLiteral())
        {
            return null;
        }

        // The first line follows the quote, and so has no indent.
        var lines = plan.Text.Split('\n');
        var indent = lines.Skip(1).Where(line => line.Trim().Length > 0).Select(IndentOf).DefaultIfEmpty().Min();
        if (indent < LeastIndent)
        {
            return null;
        }

        var rows = lines.Select((line, index) => index == 0 ? line : line.Substring(Math.Min(indent, line.Length)));
        var dedented = string.Join("\n", rows).Trim('\n').TrimEnd();
        var message = MessageText.Text(
            $"a verbatim string keeps its indent, so these rows start with {indent} spaces of floor; use a raw string"
        );
        var isSound = ChartTexts.StaysSound(chart.Description, 0, key.Of(dedented));
        var fix = isSound ? plan.Rewrite("Remove the indent", AsLiteral(dedented, indent, literal)) : null;
        return new UsageDiagnostic(UsageId.IndentedPlan, message, plan.Locate(), fix);
    }

    private static string AsLiteral(string plan, int indent, LiteralExpressionSyntax old)
    {
        if (TypeChecks.LanguageOf(old) < LanguageVersion.CSharp11 || plan.Contains(RawQuotes))
        {
            return Literals.Of(plan);
        }

        var newLine = (old.Token.Text.Contains("\r\n") ? "\r\n" : "\n") + new string(' ', indent);
        return RawQuotes + newLine + plan.Replace("\n", newLine) + newLine + RawQuotes;
    }

    private static UsageDiagnostic? CheckCapital(IWrittenChart chart, WrittenString plan, char sign, string meaning)
    {
        // A plan that also has the small letter, or that letters its tables through the alphabet, means what it says.
        var capital = char.ToUpperInvariant(sign);
        var first = plan.Text.IndexOf(capital);
        var isMeant =
            plan.Text.IndexOfAny([sign, (char)(capital - 1), (char)(capital + 1)]) >= 0
            || chart
                .Description.All(ElementKind.Legend)
                .Any(legend => legend.Element.Get(LegendKeys.Sign) is [var other] && other == capital);
        if (first < 0 || isMeant)
        {
            return null;
        }

        var message = $"'{capital}' is a table like any other letter; did you mean '{sign}', {meaning}?";
        var isSound = ChartTexts.StaysSound(chart.Description, 0, ChartKeys.Plan.Of(plan.Text.Replace(capital, sign)));
        var fix = isSound ? plan.Rewrite($"Change each '{capital}' to '{sign}'", plan.Expression.ToString().Replace(capital, sign)) : null;
        return new UsageDiagnostic(UsageId.CapitalSign, message, plan.Locate(new Word(new string(capital, 1), first)), fix);
    }
}
