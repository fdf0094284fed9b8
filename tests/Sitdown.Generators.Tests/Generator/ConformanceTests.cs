using System.Text.Json;
using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>The charts that Typst measured, declared as attributes, compiled, rendered and read back.</summary>
public class ConformanceTests
{
    // One project holds them all. Line 0 of each file has the chart and its page, and line n its item n.
    private static readonly Lazy<Build> Project = new(() =>
        UserProject
            .Of([.. ConformanceChart.All.Select(Declare)])
            .WithSeverity("SIT001", ReportDiagnostic.Warn)
            .WithSeverity("SIT002", ReportDiagnostic.Warn)
            .WithSeverity("SIT003", ReportDiagnostic.Warn)
            .Build()
    );

    [SkippableTheory]
    [MemberData(nameof(ConformanceChart.Ids), MemberType = typeof(ConformanceChart))]
    public void The_chart_is_drawn_as_Typst_draws_it_or_refused_at_the_right_attribute(string id)
    {
        var chart = ConformanceChart.Find(id);
        var file = Project.Value.Output.GetTypeByMetadataName(NameOf(chart))!.Locations[0].SourceTree;
        var errors = Project.Value.Diagnostics.Where(diagnostic =>
            diagnostic.Location.SourceTree == file && diagnostic.DefaultSeverity == DiagnosticSeverity.Error
        );
        if (chart.ErrorId is null)
        {
            Assert.Empty(errors);
            chart.SkipWithoutFont();
            chart.AssertDrawnAs(Project.Value.Render(NameOf(chart)));
            return;
        }

        var error = Assert.Single(errors);
        Assert.Equal((chart.ErrorId, chart.FaultyItem), (error.Id, error.Location.GetLineSpan().StartLinePosition.Line));
        Assert.Equal(Declare(chart.Items![chart.FaultyItem!.Value - 1]), Build.SourceAt(error.Location));
        Assert.Equal(
            chart.ErrorId,
            Assert.Throws<SeatingChartException>(() => Project.Value.Render(NameOf(chart))).Diagnostics.Single().Id
        );
    }

    private static string NameOf(ConformanceChart chart) => "Chart_" + chart.Id.Replace('-', '_');

    private static string Declare(ConformanceChart chart)
    {
        var options = chart.Options.Select(option =>
            Setting(
                option.Key,
                option.Value.ValueKind == JsonValueKind.String ? Quote(option.Value.GetString()!) : option.Value.GetRawText()
            )
        );
        var page = chart.Page.Select(side => Setting(side.Key, Quote(side.Value)));
        var items = chart.Items?.Select(Declare)
            ?? chart
                .Tables!.Chunk(chart.Options["columns"].GetInt32())
                .Select(row => $"Row({string.Join(", ", row.Select(names => Quote(string.Join(", ", names))))})");
        return $"[{(chart.Items is null ? "" : "Free")}SeatingChart({string.Join(", ", options)}), Page({string.Join(", ", page)})]\n"
            + string.Concat(items.Select(item => $"[{item}]\n"))
            + $"partial class {NameOf(chart)};";
    }

    private static string Declare(ConformanceItem item) =>
        item.Type == "empty"
            ? $"Empty({item.Width}, {item.Height})"
            : $"{(item.Type == "htable" ? "HTable" : "VTable")}({string.Join(", ", item.Names!.Select(Quote).Concat(item.Span is null ? [] : [$"Span = {item.Span}"]))})";

    private static string Setting(string name, string value) => $"{char.ToUpperInvariant(name[0])}{name[1..]} = {value}";

    private static string Quote(string text) => $"\"{text}\"";
}
