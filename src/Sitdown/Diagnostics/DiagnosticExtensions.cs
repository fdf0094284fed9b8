using Sitdown.Core;

namespace Sitdown.Diagnostics;

/// <summary>Turns what the shared checks find into public diagnostics.</summary>
internal static class DiagnosticExtensions
{
    public static ChartDiagnostic ToDiagnostic(this DiagnosticInfo diagnostic) =>
        new(diagnostic.Id, (ChartSeverity)diagnostic.Severity, diagnostic.Message);

    public static SeatingChartException ToException(this IEnumerable<DiagnosticInfo> diagnostics, ChartDescription? description = null) =>
        new([.. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticLevel.Error).Select(ToDiagnostic)])
        {
            Description = description,
        };

    /// <summary>Checks the values of an element that joins a chart or a document after it was built.</summary>
    public static Element Checked(this Element element)
    {
        var diagnostics = new DiagnosticBag();
        ValueChecks.Check(element, 0, diagnostics);
        if (diagnostics.ErrorCount > 0)
        {
            throw diagnostics.All.ToException();
        }

        return element;
    }

    public static RichText Checked(this RichText text)
    {
        if (text.Text.Length > Limits.TextLength)
        {
            throw new SeatingChartException(DiagnosticId.TooLarge, Wording.TooLong(text.Text));
        }

        return text;
    }
}
