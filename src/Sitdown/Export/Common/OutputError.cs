using Sitdown.Core;

namespace Sitdown.Export;

/// <summary>Makes the exception for an output that cannot be produced.</summary>
internal static class OutputError
{
    public static SeatingChartException Create(FormattableString message) => new(DiagnosticId.BadOutput, MessageText.Text(message));

    /// <summary>The message is the cause, a semicolon, and what to do.</summary>
    public static SeatingChartException Create(FormattableString cause, FormattableString advice) =>
        new(DiagnosticId.BadOutput, $"{MessageText.Text(cause)}; {MessageText.Text(advice)}");
}
