using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Documents;

public class ListTests
{
    private static readonly ChartDocument Empty = new ChartDocument().WithPage(
        new PageSetup
        {
            Width = "340pt",
            Height = "240pt",
            Margin = "20pt",
        }
    );

    [Fact]
    public void The_header_repeats_on_each_page_and_every_row_is_printed_once()
    {
        var rows = Enumerable.Range(1, 30).Select(row => new[] { $"A{row}", $"Name {row}" }).ToList();

        var pages = PdfSheet.ReadAll(Empty.AddList(["Seat", "Name"], rows).Render());

        Assert.Equal(4, pages.Count);
        Assert.All(pages, page => Assert.Equal(["Seat", "Name"], page.Texts.Take(2)));
        Assert.All(pages, page => Assert.True(page.Outlines[^1].Y <= 220));
        Assert.Equal(rows.SelectMany(row => row), pages.SelectMany(page => page.Texts.Skip(2)));
    }

    [SkippableTheory]
    [InlineData("Name", 20, 40)]
    [InlineData("שם", 270, 320)]
    public void Cells_in_any_script_stand_at_the_edge_at_which_the_header_starts(string header, double from, double to)
    {
        var fonts = FontLibrary.FromPaths(Needs.Font("DejaVuSans.ttf"));

        var pdf = Empty
            .AddList(
                [header],
                [
                    ["Ada"],
                    ["דוד"],
                    ["ليلى"],
                    ["17"],
                ]
            )
            .Render(new ChartRenderOptions { Fonts = fonts });

        var lines = PdfSheet.Read(pdf).Phrases.GroupBy(phrase => Math.Round(phrase.Baseline / 10)).ToList();
        Assert.Equal(5, lines.Count);
        Assert.All(lines, line => Assert.InRange(line.Min(phrase => phrase.X), from, to));
    }

    [Fact]
    public void Columns_are_fixed_automatic_or_shares_of_the_rest()
    {
        ChartListColumn[] columns = [new() { Width = "50pt" }, new() { Width = "auto" }, new() { Width = "3fr" }, new()];
        var sheet = PdfSheet.Read(
            Empty
                .AddList(
                    columns,
                    [
                        ["a", "Widest", "c", "d"],
                        ["", "b"],
                    ]
                )
                .Render()
        );

        var automatic =
            new TextStyle { Size = "11pt" }
                .Measure("Widest")
                .Width + 9.9;
        Assert.Equal(50, sheet["b"].X - sheet["a"].X, 0.05);
        Assert.Equal(automatic, sheet["c"].X - sheet["b"].X, 0.05);
        Assert.Equal(0.75 * (250 - automatic), sheet["d"].X - sheet["c"].X, 0.05);
    }

    [Fact]
    public void The_style_sets_the_height_of_rows_their_rules_and_stripes()
    {
        var style = new ChartListStyle
        {
            RowHeight = "40pt",
            Rule = "red",
            Stripe = "ivory",
            Text = new TextStyle { Size = "9pt" },
            HeaderText = new TextStyle { Fill = "blue" },
        };
        var sheet = PdfSheet.Read(
            Empty
                .AddList(
                    ["H"],
                    [
                        ["a"],
                        ["b"],
                    ],
                    style
                )
                .Render()
        );

        Assert.Equal(40, sheet["b"].Baseline - sheet["a"].Baseline, 0.02);
        Assert.Equal((9, "#0000ff"), (sheet["a"].Size, sheet["H"].Fill));
        Assert.Equal(2, sheet.Shapes.Count(shape => shape.Stroke == "#ff0000"));
        Assert.True(sheet.Shapes.Single(shape => shape.Fill == "#fffff0").Area.Contains(sheet["b"].Ink));
    }

    [Fact]
    public void A_cell_that_is_higher_than_a_page_shrinks_to_fit_one()
    {
        var sheet = PdfSheet.Read(
            Empty
                .AddList(
                    ["H"],
                    [
                        [string.Join(' ', Enumerable.Repeat("word", 400))],
                    ]
                )
                .Render()
        );

        Assert.Equal(400, sheet.Texts.Skip(1).Sum(line => line.Split(' ').Length));
        Assert.True(sheet.Phrases[^1].Baseline <= 220);
    }

    [Fact]
    public void A_long_list_does_not_squeeze_the_chart_before_it()
    {
        var pages = PdfSheet.ReadAll(
            Empty
                .Add(SeatingChart.Simple().Row(["Ada"]).Build())
                .AddHeading("List")
                .AddList(["H"], Enumerable.Repeat<string[]>(["a"], 6))
                .Render()
        );

        At(pages[0].Outlines.Single(), 20, 20, 300, 200);
        Assert.Equal(8, pages[1].Texts.Count);
    }

    [Fact]
    public void A_cell_with_no_column_and_columns_that_do_not_fit_are_refused()
    {
        Refused(
            "SIT010",
            () =>
                Empty.AddList(
                    ["H"],
                    [
                        ["a"],
                        ["b", "Lost"],
                    ]
                ),
            "row 2",
            "'Lost'"
        );
        Refused(
            "SIT021",
            () =>
                Empty
                    .AddList(
                        [new ChartListColumn { Width = "20cm" }],
                        [
                            ["a"],
                        ]
                    )
                    .Render(),
            "narrower"
        );
    }
}
