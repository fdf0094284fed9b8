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
        }

        Errors = errors;
    }

    public ChartModel Model { get; }

    public Room? Room { get; }

    public IReadOnlyList<DiagnosticInfo> Errors { get; }
}
