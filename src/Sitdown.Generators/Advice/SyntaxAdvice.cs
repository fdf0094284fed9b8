using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Advice;

/// <summary>Finds text that is written in the syntax of another place, and so is drawn as it stands.</summary>
internal static class SyntaxAdvice
{
    public static IEnumerable<UsageDiagnostic> Of(IWrittenChart chart) =>
        [.. ListAdvice.Of(chart), .. MarkupAdvice.Of(chart), .. PlanAdvice.Of(chart)];
}
