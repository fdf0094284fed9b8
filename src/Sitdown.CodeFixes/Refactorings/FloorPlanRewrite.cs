using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;

namespace Sitdown.CodeFixes.Refactorings;

/// <summary>Replaces the items of a free chart that has no names by a floor plan and its legends.</summary>
internal static class FloorPlanRewrite
{
    private const string Quotes = "\"\"\"";
    private const string Indent = "    ";

    public static TextFix? Of(ChartSource source, Room room)
    {
        if (FloorPlanDrawer.Of(room.Placement) is not { } drawing)
        {
            return null;
        }

        return new TextFix("Convert to a floor plan", "FloorPlan", Changes(source, room, drawing));
    }

    private static IEnumerable<TextChange> Changes(ChartSource source, Room room, FloorPlanDrawer drawing)
    {
        var chart = source.Chart.Attributes[0];
        var newLine = AttributeEdits.NewLineAt(source.Text, chart.Syntax.SpanStart);
        var plan = string.Join(newLine + Indent, drawing.Lines.Prepend(Quotes).Append(Quotes));
        var kept = chart.Arguments.Except(chart.ArgumentsOf(ChartKeys.Columns)).Except(chart.ArgumentsOf(ChartKeys.Rows));
        var arguments = kept.Select(argument => argument.ToString()).Prepend(plan);
        yield return new TextChange(chart.Syntax.Span, $"{source.NameOf("FloorPlan")}({string.Join(", ", arguments)})");

        var legends = drawing.Explained.Select(sign => newLine + Legend(source, sign));
        yield return AttributeEdits.Insert(chart.Syntax.Parent!.Span.End, string.Concat(legends));

        var items = room.Items.Select(item => source.Chart.Attributes[item.SourcePosition.Element].Syntax);
        foreach (var removal in AttributeEdits.Remove(items, source.Text))
        {
            yield return removal;
        }
    }

    private static string Legend(ChartSource source, PlanSign sign)
    {
        var item = source.Chart.Attributes[sign.Item.SourcePosition.Element];
        var settings = sign.Legend.Properties.Select(property => $"{property.Name} = {ValueOf(property, item)}");
        return $"[{source.NameOf("Legend")}('{sign.Letter}', {string.Join(", ", settings)})]";
    }

    /// <summary>Labels, styles and tags are copied as they are written, which keeps their markup and their constants.</summary>
    private static string ValueOf(Property property, ChartAttribute item)
    {
        if (property.Key == LegendKeys.Round || property.Key == ItemKeys.Seats)
        {
            return Literals.Of(property);
        }

        var keyOfItem = property.Key == LegendKeys.Fixture ? ItemKeys.Label : property.Key;
        return item.ExpressionOf(keyOfItem)!.ToString();
    }
}
