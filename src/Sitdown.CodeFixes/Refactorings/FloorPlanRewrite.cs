using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;
using Sitdown.Generators.Emitting;

namespace Sitdown.CodeFixes.Refactorings;

/// <summary>Replaces the items of a free chart that has no names by a floor plan and its legends.</summary>
internal static class FloorPlanRewrite
{
    private const string Quotes = "\"\"\"";
    private const string Indent = "    ";

    public static Mend? Of(ChartSource source, Room room) =>
        PlanSketch.Of(room.Placement) is { } sketch
            ? new Mend("Convert to a floor plan", "FloorPlan", Changes(source, room, sketch))
            : null;

    private static IEnumerable<TextChange> Changes(ChartSource source, Room room, PlanSketch sketch)
    {
        var chart = source.Chart.Attributes[0];
        var newLine = AttributeEdits.NewLineAt(source.Text, chart.Syntax.SpanStart);
        var plan = string.Join(newLine + Indent, sketch.Lines.Prepend(Quotes).Append(Quotes));
        var kept = chart
            .Arguments.Except(chart.ArgumentsOf("Columns"))
            .Except(chart.ArgumentsOf("Rows"))
            .Select(argument => argument.ToString());
        yield return new TextChange(chart.Syntax.Span, $"{source.NameOf("FloorPlan")}({string.Join(", ", kept.Prepend(plan))})");
        yield return AttributeEdits.Insert(
            chart.Syntax.Parent!.Span.End,
            string.Concat(sketch.Explained.Select(sign => newLine + Legend(source, sign)))
        );
        foreach (
            var removal in AttributeEdits.Remove(
                room.Items.Select(item => source.Chart.Attributes[item.SourcePosition.Element].Syntax),
                source.Text
            )
        )
        {
            yield return removal;
        }
    }

    /// <summary>Labels, styles and tags are copied as they are written, which keeps their markup and their constants.</summary>
    private static string Legend(ChartSource source, PlanSign sign)
    {
        var item = source.Chart.Attributes[sign.Item.SourcePosition.Element];
        var settings = sign.Legend.Properties.Select(property =>
            $"{property.Name} = "
            + (
                property.Name is "Round" or "Seats"
                    ? Literals.Of(property, ElementKind.Legend)
                    : item.ExpressionOf(property.Name == "Fixture" ? "Label" : property.Name, -1)!.ToString()
            )
        );
        return $"[{source.NameOf("Legend")}('{sign.Letter}', {string.Join(", ", settings)})]";
    }
}
