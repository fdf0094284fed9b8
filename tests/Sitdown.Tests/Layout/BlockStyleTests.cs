using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Layout;

/// <summary>One desk on a page of 400 by 200 points, read back from the PDF.</summary>
public class BlockStyleTests
{
    [Fact]
    public void Width_and_height_are_lengths_or_shares_of_the_cells() =>
        At(Assert.Single(Table(new BlockStyle { Width = "50%", Height = "3em" }).Outlines), 100, 70, 200, 60);

    [Fact]
    public void Fill_and_stroke_paint_the_table()
    {
        var shape = Assert.Single(Table(new BlockStyle { Fill = "#eef", Stroke = "dashed navy" }).Shapes);

        Assert.Equal(("#eeeeff", "#000080", 2, true), (shape.Fill, shape.Stroke, shape.StrokeWidth, shape.IsDashed));
        Assert.Empty(Table(new BlockStyle { Stroke = "none" }).Shapes);
    }

    [Fact]
    public void Each_side_has_its_own_stroke()
    {
        var shapes = Table(
            new BlockStyle
            {
                Stroke = "none",
                StrokeTop = "2pt red",
                StrokeRight = "4pt lime",
                StrokeBottom = "6pt blue",
                StrokeLeft = "8pt",
            }
        ).Shapes;

        Assert.Equal(
            [("#ff0000", 2), ("#00ff00", 4), ("#0000ff", 6), ("#000000", 8.0)],
            shapes.Select(shape => (shape.Stroke, shape.StrokeWidth))
        );
        At(shapes[0].Area, -4, 0, 406, 0);
        At(shapes[1].Area, 400, -1, 0, 204);
        At(shapes[2].Area, -4, 200, 406, 0);
        At(shapes[3].Area, 0, -1, 0, 204);
    }

    [Fact]
    public void Each_corner_has_its_own_radius()
    {
        var top = Table(
            new BlockStyle
            {
                Stroke = "none",
                StrokeTop = "1pt",
                Radius = "40pt 10% 0 0",
            }
        )
            .Shapes.Single();

        // A side ends half-way round each corner.
        var share = 1 - Math.Sqrt(0.5);
        Assert.True(top.IsCurved);
        At(top.Area, 40 * share, 0, 400 - (60 * share), 40 * share);
    }

    [Fact]
    public void Inset_moves_the_content_and_outset_only_the_paint()
    {
        var plain = Table(new BlockStyle());
        var outset = Table(new BlockStyle { Outset = "-10pt -20pt" });

        Assert.Equal(plain["Ada"].X + 50, Table(new BlockStyle { Inset = "0 0 0 100pt" })["Ada"].X, 0.02);
        Assert.Equal(plain["Ada"], outset["Ada"]);
        At(outset.Outlines.Single(), 20, 10, 360, 180);
    }

    [SkippableTheory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void Clip_cuts_what_overflows(bool clip, bool showsOutside)
    {
        var chart = Desk()
            .Fit(NameFit.None)
            .FontSize("90pt")
            .BlockStyle(
                ChartPart.Table,
                new BlockStyle
                {
                    Width = "20pt",
                    Stroke = "none",
                    Clip = clip,
                }
            )
            .Build();

        using var folder = new ScratchFolder();
        chart.Render(folder.PathOf("clip.pdf"));
        Needs
            .Tool("pdftoppm")
            .Run("-gray", "-r", "72", "-y", "120", "-H", "1", "-singlefile", folder.PathOf("clip.pdf"), folder.PathOf("line"));

        var pixels = File.ReadAllBytes(folder.PathOf("line.pgm"))[^400..];
        Assert.Equal(showsOutside, pixels[..185].Any(grey => grey < 128));
        Assert.Contains(pixels[190..210], grey => grey < 128);
    }

    [Fact]
    public void The_chart_has_a_size_a_border_a_background_and_a_margin()
    {
        var shapes = Desk().Width("75%").Height("100pt").Border("3pt red").Background("ivory").Margin("10pt 20pt").Drawn().Shapes;

        Assert.Equal(("#fffff0", "#ff0000", 3), (shapes[0].Fill, shapes[0].Stroke, shapes[0].StrokeWidth));
        At(shapes[0].Area, 0, 0, 300, 100);
        At(shapes[1].Area, 20, 10, 260, 80);
    }

    [Fact]
    public void The_style_of_the_chart_wins_over_its_properties_and_is_not_inherited()
    {
        var shapes = Desk()
            .Width("75%")
            .Background("ivory")
            .BlockStyle(
                ChartPart.Chart,
                new BlockStyle
                {
                    Width = "50%",
                    Fill = "red",
                    Inset = "5pt",
                }
            )
            .Drawn()
            .Shapes;

        Assert.Equal(["#ff0000", null], shapes.Select(shape => shape.Fill));
        At(shapes[1].Area, 5, 5, 190, 190);
    }

    [Fact]
    public void The_title_is_a_block()
    {
        var sheet = Desk()
            .Title("T")
            .BlockStyle(
                ChartPart.Title,
                new BlockStyle
                {
                    Fill = "red",
                    Height = "50pt",
                    Width = "50%",
                }
            )
            .Drawn();

        At(sheet.Shapes[0].Area, 100, 0, 200, 50);
        At(sheet.Outlines.Single(), 0, 50, 400, 150);
        Assert.Equal(25 + (28 * 0.714 / 2), sheet["T"].Baseline, 0.02);
    }

    [Fact]
    public void A_seat_style_shows_the_empty_seats()
    {
        var sheet = SeatingChart
            .Free(2, 1)
            .OnCard()
            .HTable("Ada", "")
            .BlockStyle(ChartPart.Seat, new BlockStyle { Fill = "silver" })
            .Drawn();

        At(sheet.Shapes[1].Area, 5, 5, 195, 190);
        At(sheet.Shapes[2].Area, 200, 5, 195, 190);
    }

    [Fact]
    public void A_single_seat_can_be_styled_in_three_ways()
    {
        var sheet = SeatingChart
            .Free(4, 1)
            .OnCard()
            .HTable("a", "b", "c", "d")
            .BlockStyle("own", new BlockStyle { Fill = "lime" })
            .TextStyle("own", new TextStyle { Size = "10pt" })
            .Seat("A1", new SeatOptions { Fill = "red" })
            .Seat("A2", new SeatOptions { Style = "own" })
            .Build()
            .WithSeatStyle("A3", new BlockStyle { Fill = "blue" }, new TextStyle { Fill = "white" })
            .Drawn();

        Assert.Equal([null, "#ff0000", "#00ff00", "#0000ff"], sheet.Shapes.Select(shape => shape.Fill));
        Assert.Equal(
            [(20, "#000000"), (10, "#000000"), (20, "#ffffff"), (20.0, "#000000")],
            sheet.Phrases.Select(phrase => (phrase.Size, phrase.Fill))
        );
    }

    [Fact]
    public void Labels_and_fixtures_have_styles()
    {
        var sheet = SeatingChart
            .Free(2, 1)
            .OnCard()
            .HTable("Ada")
            .Fixture("Door")
            .Labels()
            .BlockStyle(ChartPart.Label, new BlockStyle { Fill = "gold", Inset = "2pt" })
            .TextStyle(ChartPart.Label, new TextStyle { Size = "8pt" })
            .BlockStyle(ChartPart.Fixture, new BlockStyle { Fill = "tan" })
            .TextStyle(ChartPart.Fixture, new TextStyle { Fill = "white" })
            .Drawn();

        Assert.True(
            sheet.Shapes.Single(shape => shape.Fill == "#ffd700").Area.Contains(new Area(sheet["A1"].X, sheet["A1"].Baseline - 5, 9, 5))
        );
        Assert.Equal((8, "#ffffff", "#d2b48c"), (sheet["A1"].Size, sheet["Door"].Fill, sheet.Shapes[^1].Fill));
    }

    [Theory]
    [InlineData(0, 10, "#ff0000")]
    [InlineData(1, 20, "#ff0000")]
    [InlineData(2, 30, "#00ff00")]
    [InlineData(3, 15, "#00ff00")]
    [InlineData(4, 12, "#0000ff")]
    [InlineData(5, 24, "#ffffff")]
    public void Each_layer_wins_over_those_before_it(int layers, double size, string fill)
    {
        var table = new TableOptions
        {
            Style = layers >= 4 ? "own" : null,
            FontSize = layers >= 5 ? "2em" : default(ChartLength?),
            Fill = layers >= 5 ? "white" : default(ChartColor?),
        };
        var builder = SeatingChart
            .Free(1, 1)
            .OnCard()
            .FontSize("10pt")
            .Fill("red")
            .HTable(table, "Ada")
            .TextStyle("own", new TextStyle { Size = "12pt" })
            .BlockStyle("own", new BlockStyle { Fill = "blue" });
        _ = layers >= 3 ? builder.TextStyle(ChartPart.Seat, new TextStyle { Size = "0.5em" }) : null;
        _ =
            layers >= 2
                ? builder
                    .TextStyle(ChartPart.Table, new TextStyle { Size = "1.5em" })
                    .BlockStyle(ChartPart.Table, new BlockStyle { Fill = "lime" })
                : null;
        _ = layers >= 1 ? builder.TextStyle(ChartPart.Chart, new TextStyle { Size = "2em" }) : null;

        var sheet = builder.Drawn();

        Assert.Equal((size, fill), (sheet["Ada"].Size, sheet.Shapes.Single().Fill));
    }

    [Fact]
    public void The_title_keeps_its_own_size_and_weight_under_the_style_of_the_chart()
    {
        var builder = Desk()
            .Title("T")
            .TextStyle(
                ChartPart.Chart,
                new TextStyle
                {
                    Size = "9pt",
                    Weight = 400,
                    Fill = "red",
                }
            );
        var title = builder.Drawn()["T"];

        Assert.Equal((28, "#ff0000", "NotoSans-Bold"), (title.Size, title.Fill, title.Font.Split('+')[1]));
        Assert.EndsWith(
            "Regular",
            builder.TextStyle(ChartPart.Title, new TextStyle { Weight = 400 }).Drawn()["T"].Font,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_unknown_style_and_an_inset_that_leaves_no_room_are_errors()
    {
        Refused(
            "SIT030",
            SeatingChart.Free().HTable(new TableOptions { Style = "quite" }).BlockStyle("quiet", new BlockStyle()).Build,
            "did you mean 'quiet'?"
        );
        Refused("SIT021", () => Table(new BlockStyle { Inset = "100pt" }), "seat A1");
    }

    private static ChartBuilder Desk() => SeatingChart.Free(1, 1).OnCard().HTable("Ada");

    private static PdfSheet Table(BlockStyle style) => Desk().BlockStyle(ChartPart.Table, style).Drawn();
}
