using System.Text.Json;

namespace Sitdown.Tests.Layout;

/// <summary>The charts that Typst drew, declared through the builder. The generator's tests declare them as attributes.</summary>
public class ConformanceTests
{
    [SkippableTheory]
    [MemberData(nameof(ConformanceChart.Ids), MemberType = typeof(ConformanceChart))]
    public void A_chart_is_drawn_as_Typst_draws_it_or_is_refused(string id)
    {
        var expected = ConformanceChart.Find(id);
        var builder = Declare(expected);
        if (expected.ErrorId is { } errorId)
        {
            Assert.Equal(errorId, Assert.Single(Assert.Throws<SeatingChartException>(builder.Build).Diagnostics).Id);
            return;
        }

        expected.SkipWithoutFont();
        expected.AssertDrawnAs(builder.Build().Render());
    }

    private static ChartBuilder Declare(ConformanceChart chart)
    {
        var builder = (chart.Kind == "simple" ? SeatingChart.Simple() : SeatingChart.Free()).Page(
            new PageSetup
            {
                Width = chart.Page["width"],
                Height = chart.Page["height"],
                Margin = chart.Page["margin"],
            }
        );
        foreach (var (name, value) in chart.Options)
        {
            Set(builder, name, value);
        }

        foreach (var row in (chart.Tables ?? []).Chunk(chart.Options["columns"].GetInt32()))
        {
            builder.Row([.. row.Select<string[], ChartText[]>(names => [.. names])]);
        }

        foreach (var item in chart.Items ?? [])
        {
            _ = item.Type switch
            {
                "htable" => builder.HTable(new TableOptions { Span = item.Span }, item.Names!),
                "vtable" => builder.VTable(new TableOptions { Span = item.Span }, item.Names!),
                _ => builder.Empty(item.Width!.Value, item.Height!.Value),
            };
        }

        return builder;
    }

    private static ChartBuilder Set(ChartBuilder builder, string name, JsonElement value) =>
        name switch
        {
            "columns" => builder.Columns(value.GetInt32()),
            "rows" => builder.Rows(value.GetInt32()),
            "verticalRows" => builder.VerticalRows(value.Deserialize<int[]>()!),
            "verticalColumns" => builder.VerticalColumns(value.Deserialize<int[]>()!),
            "title" => builder.Title(value.ToString()),
            "font" => builder.Font(value.ToString()),
            "fontSize" => builder.FontSize(value.ToString()),
            "titleFontSize" => builder.TitleFontSize(value.ToString()),
            "stroke" => builder.Stroke(value.ToString()),
            "gutter" => builder.Gutter(value.ToString()),
            "margin" => builder.Margin(value.ToString()),
            "width" => builder.Width(value.ToString()),
            "height" => builder.Height(value.ToString()),
            "columnWidths" => builder.ColumnWidths(value.ToString()),
            "rowHeights" => builder.RowHeights(value.ToString()),
            _ => throw new ArgumentOutOfRangeException(nameof(name), name, "The data has an option that this test does not know."),
        };
}
