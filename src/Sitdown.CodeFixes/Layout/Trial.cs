using Sitdown.Core;

namespace Sitdown.CodeFixes.Layout;

/// <summary>Tries remedies for a fault of layout on the description.</summary>
internal sealed class Trial(ChartDescription description, CheckResult before, DiagnosticInfo diagnostic)
{
    // Each costs a check of the whole chart.
    private const int MostCandidates = 12;

    private readonly int _item = diagnostic.SourcePosition.Element;

    /// <summary>The first candidate that leaves no error of layout, or else the first that mends this one and spoils nothing.</summary>
    public Remedy? Best(IEnumerable<Remedy> candidates, CancellationToken cancellation)
    {
        Remedy? best = null;
        foreach (var remedy in candidates.Take(MostCandidates))
        {
            cancellation.ThrowIfCancellationRequested();
            var after = ChartChecker.Check(remedy.ApplyTo(description, _item), withAdvice: false);
            if (!Mends(remedy, after))
            {
                continue;
            }

            if (!after.Diagnostics.Any(IsOfLayout))
            {
                return remedy;
            }

            best ??= remedy;
        }

        return best;
    }

    private static bool IsOfLayout(DiagnosticInfo found) => found is LayoutDiagnostic;

    private static int Overfull(CheckResult result) => result.Diagnostics.Count(found => found.Id == DiagnosticId.TooManyNames);

    /// <summary>Whether the item now has its place, all that had one still do, and no name has lost its seat.</summary>
    private bool Mends(Remedy remedy, CheckResult after)
    {
        if (after.Placement is not { } placement || Overfull(after) > Overfull(before))
        {
            return false;
        }

        var placed = new HashSet<SourcePosition>(placement.Items.Select(item => item.SourcePosition));
        var itemHasPlace = description.Elements[_item].IsFreeItem
            ? placed.Contains(Moved(diagnostic.SourcePosition))
            : !after.Diagnostics.Any(found => found.Id == diagnostic.Id && found.SourcePosition.Element == _item);
        return itemHasPlace && before.Placement!.Items.All(item => placed.Contains(Moved(item.SourcePosition)));

        SourcePosition Moved(SourcePosition position) =>
            position.Element < _item ? position : position with { Element = position.Element + remedy.Floor.Count };
    }
}
