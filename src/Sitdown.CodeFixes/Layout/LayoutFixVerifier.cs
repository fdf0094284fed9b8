using Sitdown.Core;

namespace Sitdown.CodeFixes.Layout;

/// <summary>Tries fixes for a layout error on the description.</summary>
internal sealed class LayoutFixVerifier(ChartDescription description, CheckResult before, DiagnosticInfo diagnostic)
{
    // Each costs a check of the whole chart.
    private const int MaxCandidates = 12;

    private readonly int _item = diagnostic.SourcePosition.Element;

    /// <summary>The first candidate that leaves no error of layout, or else the first that removes this one and breaks nothing.</summary>
    public LayoutFix? FindBest(IEnumerable<LayoutFix> candidates, CancellationToken cancellation)
    {
        LayoutFix? best = null;
        foreach (var fix in candidates.Take(MaxCandidates))
        {
            cancellation.ThrowIfCancellationRequested();
            var after = ChartChecker.Check(fix.ApplyTo(description, _item), withAdvice: false);
            if (!Succeeds(fix, after))
            {
                continue;
            }

            if (!after.Diagnostics.Any(IsOfLayout))
            {
                return fix;
            }

            best ??= fix;
        }

        return best;
    }

    private static bool IsOfLayout(DiagnosticInfo found) => found is LayoutDiagnostic;

    private static int CountOverfullTables(CheckResult result) => result.Diagnostics.Count(found => found.Id == DiagnosticId.TooManyNames);

    /// <summary>Whether the item now has its place, all that had one still do, and no name has lost its seat.</summary>
    private bool Succeeds(LayoutFix fix, CheckResult after)
    {
        if (after.Placement is not { } placement || CountOverfullTables(after) > CountOverfullTables(before))
        {
            return false;
        }

        var placed = new HashSet<SourcePosition>(placement.Items.Select(item => item.SourcePosition));
        if (!before.Placement!.Items.All(item => placed.Contains(PositionAfter(fix, item.SourcePosition))))
        {
            return false;
        }

        if (description.Elements[_item].IsFreeItem)
        {
            return placed.Contains(PositionAfter(fix, diagnostic.SourcePosition));
        }

        return !after.Diagnostics.Any(found => found.Id == diagnostic.Id && found.SourcePosition.Element == _item);
    }

    /// <summary>The floor that a fix inserts shifts the item and the elements after it.</summary>
    private SourcePosition PositionAfter(LayoutFix fix, SourcePosition position) =>
        position.Element < _item ? position : position with { Element = position.Element + fix.Floor.Count };
}
