using Sitdown.Core;
using Sitdown.Preview.Views;

namespace Sitdown.Preview.Drawing;

/// <summary>Finds the place in a file where a part of a description is written, if that is known.</summary>
internal delegate SourceView? Locator(SourcePosition position);

/// <summary>The shapes that the page lays over the picture of a <see cref="Draft"/>.</summary>
internal interface IOverlay
{
    List<ItemView> Items(Locator locate);

    /// <summary>The indexes of the items that a position in the written description means.</summary>
    IEnumerable<int> ItemsAt(SourcePosition position);

    IEnumerable<MarkView> MarksOf(DiagnosticInfo diagnostic);
}

internal static class Overlays
{
    /// <summary>A diagnostic with the items at fault and its marks, as far as there is a picture for them.</summary>
    public static ProblemView ProblemOf(DiagnosticInfo diagnostic, IOverlay? overlay)
    {
        var problem = new ProblemView(diagnostic.Id, (ChartSeverity)diagnostic.Severity, diagnostic.Message);
        if (overlay is null)
        {
            return problem;
        }

        var others = diagnostic.Related is { } related ? overlay.ItemsAt(related) : [];
        return problem with
        {
            Items = [.. overlay.ItemsAt(diagnostic.SourcePosition).Union(others)],
            Marks = [.. overlay.MarksOf(diagnostic)],
            HasFreePlace = diagnostic is MoveDiagnostic,
        };
    }
}
