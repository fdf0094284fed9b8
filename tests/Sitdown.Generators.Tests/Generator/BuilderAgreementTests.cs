using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>Attributes and the builder are two ways to say the same.</summary>
public class BuilderAgreementTests
{
    private static readonly ChartRenderOptions Svg = new() { Format = ChartFormat.Svg, Fonts = FontLibrary.Bundled };

    [Fact]
    public void Analyzer_and_builder_give_the_same_verdict_on_random_layouts()
    {
        var random = new Random(7);
        var layouts = Enumerable.Range(0, 600).Select(_ => new RandomLayout(random)).ToList();
        string[] errors = ["SIT001", "SIT002", "SIT003", "SIT037"];
        var project = UserProject.Of([.. layouts.Select((layout, index) => layout.Declare($"Room{index}"))]);
        var build = errors.Aggregate(project, (lenient, id) => lenient.WithSeverity(id, ReportDiagnostic.Warn)).Build();
        var byFile = build.Diagnostics.ToLookup(diagnostic => diagnostic.Location.SourceTree!.FilePath);

        var accepted = 0;
        foreach (var (index, layout) in layouts.Index())
        {
            var reported = byFile[$"File{index}.cs"]
                .Select(diagnostic => new ChartDiagnostic(
                    diagnostic.Id,
                    (ChartSeverity)(diagnostic.DefaultSeverity - 1),
                    Build.MessageOf(diagnostic)
                ))
                .ToList();
            if (reported.Exists(diagnostic => diagnostic.Severity == ChartSeverity.Error))
            {
                var refusal = Assert.Throws<SeatingChartException>(layout.Builder.Build);
                Assert.Equal(Sorted(refusal.Diagnostics), Sorted(reported));
                Assert.Equal(refusal.Message, Assert.Throws<SeatingChartException>(() => build.Chart($"Room{index}")).Message);
                continue;
            }

            var (built, generated) = (layout.Builder.Build(), build.Chart($"Room{index}"));
            Assert.Equal(Sorted(built.Inspect()), Sorted(reported));
            Assert.Equal(built.Render(Svg), generated.Render(Svg));
            Assert.Distinct(
                generated.Tables.SelectMany(table =>
                    from column in Enumerable.Range(table.Column, table.Columns)
                    from row in Enumerable.Range(table.Row, table.Rows)
                    select (column, row)
                )
            );
            accepted++;
        }

        Assert.InRange(accepted, 100, 500);
        Assert.Superset(errors.ToHashSet(), build.Ids.ToHashSet());
    }

    [Fact]
    public void The_German_names_give_the_same_charts()
    {
        var build = UserProject.Of(Rooms.German).Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(SeatingChart.Simple().Title("7b").Row(["Ada", "Bo"], []).Build().Render(), build.Render("Klasse"));
        Assert.Equal(
            SeatingChart.Free(4).HTable("Ada", "Bo").Empty().VTable(new TableOptions { Span = 2 }, "Cem").Empty(2).Build().Render(),
            build.Render("Saal")
        );
    }

    [Fact]
    public void Rows_with_no_table_keep_their_size()
    {
        var chart = UserProject.Of("""[SeatingChart, Row(""), Row, Row("", "", ""), Row("!")] partial class Lab;""").Build().Chart();

        Assert.Equal((3, 4, 4), (chart.Columns, chart.Rows, Assert.Single(chart.Seats).Row));
    }

    private static IEnumerable<string> Sorted(IEnumerable<ChartDiagnostic> diagnostics) =>
        diagnostics.Select(found => $"{found.Severity} {found}").Order(StringComparer.Ordinal);
}
