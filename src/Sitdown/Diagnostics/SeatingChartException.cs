using Sitdown.Core;

namespace Sitdown;

/// <summary>A chart cannot be built, loaded or drawn as it stands.</summary>
public sealed class SeatingChartException : Exception
{
    private const int MostInMessage = 20;

    /// <summary>Creates an exception whose message lists the diagnostics.</summary>
    /// <param name="diagnostics">The faults.</param>
    public SeatingChartException(params ChartDiagnostic[] diagnostics)
        : base(Describe(diagnostics)) => Diagnostics = [.. diagnostics];

    internal SeatingChartException(string id, string message, Exception? cause = null)
        : base($"{id}: {message}", cause) => Diagnostics = [new ChartDiagnostic(id, ChartSeverity.Error, message)];

    /// <summary>Every fault that was found.</summary>
    public IReadOnlyList<ChartDiagnostic> Diagnostics { get; }

    /// <summary>The chart that could not be built, from which the preview draws its faults.</summary>
    internal ChartDescription? Description { get; init; }

    /// <summary>Throws if a value, given at run time for <paramref name="property"/>, has a fault.</summary>
    internal static void ThrowIf(ValueDiagnostic? diagnostic, string? property = null)
    {
        if (diagnostic is not null)
        {
            throw new SeatingChartException(diagnostic.Id, property is null ? diagnostic.Message : $"{property}: {diagnostic.Message}");
        }
    }

    private static string Describe(ChartDiagnostic[] diagnostics)
    {
        ArgumentNullException.ThrowIfNull(diagnostics);
        var rest = diagnostics.Length - MostInMessage;
        return string.Join('\n', diagnostics.Take(MostInMessage))
            + (rest > 0 ? MessageText.Text($"\n… and {rest} more in Diagnostics") : "");
    }
}
