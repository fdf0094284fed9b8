using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes.Layout;

/// <summary>Moves an item of a measured room to the place that its diagnostic names.</summary>
internal static class MoveFix
{
    /// <summary>Null if the item would be in the way of something else there, as a door may be once it is inside its wall.</summary>
    public static TextFix? Of(MoveDiagnostic diagnostic, ChartSource source)
    {
        if (source.Chart.IsInBaseRoom(diagnostic.SourcePosition))
        {
            return null;
        }

        var item = diagnostic.SourcePosition.Element;
        var description = source.Chart.Description;
        var moved = description.Replace(item, description.Elements[item].WithAll([.. diagnostic.Move]));
        var tolerated = ClashesOf(item, source.Result).Where(clash => clash != Clash.Of(diagnostic));
        var remaining = ClashesOf(item, ChartChecker.Check(moved, withAdvice: false));
        if (remaining.Except(tolerated).Any())
        {
            return null;
        }

        var changes = AttributeEdits.Set(source.Chart.Attributes[item], diagnostic.Move);
        return new TextFix($"Move it to {diagnostic.Destination}", "MoveToFree", changes);
    }

    private static IEnumerable<Clash> ClashesOf(int item, CheckResult result)
    {
        var ofFit = result.Diagnostics.Where(found =>
            found.Id is DiagnosticId.SpanOverflow or DiagnosticId.Overlap or DiagnosticId.InDoorSwing
        );
        return ofFit.Select(Clash.Of).Where(clash => clash.Item == item || clash.Other == item);
    }

    /// <summary>A diagnostic without its message, whose distances change with every move.</summary>
    private readonly record struct Clash(string Id, int Item, int? Other)
    {
        public static Clash Of(DiagnosticInfo diagnostic) =>
            new(diagnostic.Id, diagnostic.SourcePosition.Element, diagnostic.Related?.Element);
    }
}
