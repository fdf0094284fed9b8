using Sitdown.Core;

namespace Sitdown.Diagnostics;

/// <summary>Turns the faults of the shared checks into public diagnostics.</summary>
internal static class DiagnosticExtensions
{
    public static ChartDiagnostic ToDiagnostic(this DiagnosticInfo diagnostic) =>
        new(diagnostic.Id, (ChartSeverity)diagnostic.Severity, diagnostic.Message);

    public static SeatingChartException ToException(this IEnumerable<DiagnosticInfo> diagnostics) =>
        new([.. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticLevel.Error).Select(ToDiagnostic)]);

    /// <summary>Checks the values of an element that joins a chart or a document after it was built.</summary>
    public static Element Checked(this Element element)
    {
        var diagnostics = new DiagnosticBag();
        ValueChecks.Check(element, 0, diagnostics);
        return diagnostics.ErrorCount == 0 ? element : throw diagnostics.All.ToException();
    }

    public static RichText Checked(this RichText text) =>
        text.Text.Length <= Limits.TextLength ? text : throw new SeatingChartException(DiagnosticId.TooLarge, Wording.TooLong(text.Text));
}
