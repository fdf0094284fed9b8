using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Emitting;

/// <summary>A chart's model, with its room or else its errors. The pipeline makes one only when the model has changed.</summary>
internal sealed class CheckedChart
{
    public CheckedChart(ChartModel model)
    {
        Model = model;
        List<DiagnosticInfo> errors = [.. model.Errors];
        if (model.IsWhole)
        {
            var result = ChartChecker.Check(model.Description, withAdvice: false);
            errors.AddRange(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticLevel.Error));
            Room = errors.Count == 0 ? result.Room : null;
            Clashing = errors.Count > 0 && errors.TrueForAll(IsClash) ? ForBuilder(model.Description, result.Placement) : null;
        }

        Errors = errors;
    }

    public ChartModel Model { get; }

    public Room? Room { get; }

    /// <summary>The chart, if its only errors are items that do not fit, and the builder would find the same.</summary>
    public ChartDescription? Clashing { get; }

    public IReadOnlyList<DiagnosticInfo> Errors { get; }

    private static bool IsClash(DiagnosticInfo error) =>
        error.Id is DiagnosticId.Overlap or DiagnosticId.SpanOverflow or DiagnosticId.RowOverflow;

    /// <summary>Generated code holds no pattern, but the tables that it has set out.</summary>
    private static ChartDescription? ForBuilder(ChartDescription written, Placement? placement)
    {
        if (placement is null || written.Elements.Any(element => element.Has(StyleKeys.Seat)))
        {
            return null;
        }

        return written.IndexOf(ElementKind.Furnish) < 0 ? written : (placement as UnfitPlacement)?.Arranged;
    }
}
