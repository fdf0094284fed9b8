using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Documents;

public class CanvasTests
{
    private static readonly BlockStyle Outlined = new() { Stroke = "1pt" };
    private static readonly SeatingChart Room = SeatingChart.FloorPlan("AA.BB").Labels().Build().WithNames(["Ada", "Bo"]);

    private static readonly PageSetup Card = new()
    {
        Width = "420pt",
        Height = "220pt",
        Margin = "10pt",
    };

    [Fact]
    public void Rows_columns_insets_and_parts_lie_where_their_lengths_say()
    {
        var sheet = Drawn(page =>
        {
            var rows = page.Rows("50pt 1fr 25%", gap: "10pt");
            rows[0].Box(Outlined);
            rows[1].Columns("1fr 3fr")[1].Inset("5pt 10%").Box(Outlined);
            rows[2].Part("50%", "10pt", "1in", "1em").Box(Outlined);
            page.Inset("-5pt").Part(1, 2, 3, 4).Box(Outlined);
        });

        At(sheet.Outlines[0], 10, 10, 400, 50);
        At(sheet.Outlines[1], 140, 75, 240, 70);
        At(sheet.Outlines[2], 210, 170, 72, 11);
        At(sheet.Outlines[3], 6, 7, 3, 4);
    }

    [Fact]
    public void Text_is_centred_and_wraps_and_shrinks_to_stay_inside()
    {
        const string Name = "Maximiliane Wolfeschlegelsteinhausen";
        var sheet = Drawn(page =>
        {
            page.Text("HOH");
            page.Part(0, 0, 100, 40).Text(Name, new TextStyle { Size = "30pt" });
        });

        var lines = sheet.Phrases.Skip(1).ToList();
        Assert.Equal(11, sheet["HOH"].Size, 0.01);
        Assert.Equal(210, sheet["HOH"].Ink.CenterX, 0.2);
        Assert.Equal(110, sheet["HOH"].Ink.CenterY, 0.2);
        Assert.Equal(Name.Split(' '), lines.Select(line => line.Text.Trim()));
        Assert.All(lines, line => Assert.True(new Area(10, 10, 100, 40).Contains(line.Ink, 1)));
    }

    [Fact]
    public void Text_that_would_be_unreadable_is_an_error_unless_its_style_allows_it()
    {
        Refused("SIT103", () => Drawn(page => page.Part(0, 0, 20, 8).Text("Wolfeschlegelsteinhausen")), "Wolfeschlegelsteinhausen", "6pt");

        var sheet = Drawn(page => page.Part(0, 0, 20, 8).Text("Wolfeschlegelsteinhausen", new TextStyle { MinSize = "0" }));

        Assert.InRange(sheet["Wolfeschlegelsteinhausen"].Size, 1, 2);
    }

    [Theory]
    [InlineData("Ångström, Jörg", double.PositiveInfinity)]
    [InlineData("fjord off the quay", 90)]
    public void Text_keeps_its_size_in_a_canvas_of_the_measured_size(string text, double width)
    {
        var style = new TextStyle { Size = "24pt", Style = FontSlant.Italic };
        var sheet = Drawn(page =>
        {
            var size = page.Measure(text, style, width);
            page.Part(0, 0, size.Width, size.Height).Text(text, style);
            page.Part(200, 0, size.Width, 0.9 * size.Height).Text(text, style);
        });

        Assert.Equal(24, sheet.Phrases[0].Size, 0.01);
        Assert.True(sheet.Phrases[^1].Size < 23.9);
    }

    [Fact]
    public void A_canvas_on_its_side_swaps_its_sides_and_covers_the_same_box()
    {
        var sheet = Drawn(page =>
        {
            var turned = page.Turned(90);
            Assert.Equal((200, 400), (turned.Width, turned.Height));
            turned.Rows("100pt 1fr")[0].Box(Outlined);
            page.Turned(180).Rows("50pt 1fr")[0].Text("Ada");
        });

        At(sheet.Outlines[0], 310, 10, 100, 200);
        Assert.True(sheet["Ada"].IsUpsideDown);
        Assert.InRange(sheet["Ada"].Ink.CenterY, 180, 190);
    }

    [Fact]
    public void What_is_drawn_later_lies_on_top_whichever_canvas_was_made_first()
    {
        var sheet = Drawn(page =>
        {
            var turned = page.Turned(180);
            turned.Box(new BlockStyle { Fill = "#ff0000" });
            page.Box(new BlockStyle { Fill = "#00ff00" });
            turned.Box(new BlockStyle { Fill = "#0000ff" });
        });

        Assert.Equal(["#ff0000", "#00ff00", "#0000ff"], sheet.Shapes.Select(shape => shape.Fill));
    }

    [Fact]
    public void Lines_shapes_and_boxes_are_placed_from_the_corner_of_their_canvas()
    {
        var sheet = Drawn(page =>
        {
            var inside = page.Box(Outlined with { Width = "50%", Inset = "20pt" });
            inside.Line("0", "50%", "100%", "50%", "2pt dashed");
            (double, double)[] triangle = [(0, 0), (30, 0), (0, 40)];
            inside.Shape([triangle], "#123456");
        });

        At(sheet.Shapes[0].Area, 110, 10, 200, 200);
        At(sheet.Shapes[1].Area, 130, 110, 160, 0);
        At(sheet.Shapes[2].Area, 130, 30, 30, 40);
        Assert.True(sheet.Shapes[1].IsDashed);
        Assert.Equal("#123456", sheet.Shapes[2].Fill);
    }

    [Fact]
    public void A_list_shrinks_as_a_whole_until_it_would_be_unreadable()
    {
        var sheet = Drawn(page => page.List(["Seat", "Name"], Rows(15)));

        Assert.Equal(["Seat", "Name", .. Rows(15).SelectMany(row => row)], sheet.Texts);
        Assert.InRange(Assert.Single(sheet.Phrases.Select(phrase => Math.Round(phrase.Size, 1)).Distinct()), 7, 8);
        Assert.InRange(sheet.Outlines[^1].Y, 200, 210.1);
        Refused("SIT103", () => Drawn(page => page.List(["Seat", "Name"], Rows(40))), "40 rows", "AddList");

        static string[][] Rows(int count) => [.. Enumerable.Range(1, count).Select(row => new[] { $"A{row}", $"Name {row}" })];
    }

    [Fact]
    public void A_chart_stays_in_its_canvas_and_a_map_marks_a_seat_with_no_name()
    {
        var sheet = Drawn(page =>
        {
            var halves = page.Columns("1fr 1fr");
            halves[0].Chart(Room);
            halves[1].Locator(Room, Room.Seats[^1]);
        });

        var right = new Area(210, 10, 200, 200);
        var mark = Assert.Single(sheet.Shapes, shape => shape.Fill == "#000000").Area;
        Assert.True(new Area(10, 10, 200, 200).Contains(sheet["Ada"].Ink));
        Assert.Equal(["front"], sheet.Phrases.Where(phrase => right.Contains(phrase.Ink)).Select(phrase => phrase.Text));
        Assert.True(right.Contains(mark));
    }

    [Fact]
    public void Further_pages_are_numbered_and_inherit_the_footer_and_the_text_style()
    {
        var document = new ChartDocument()
            .AddPage(
                page =>
                {
                    var second = page.NextPage();
                    second.Text("two");
                    page.Text("one");
                },
                Card
            )
            .AddText("three")
            .WithPage(new PageSetup { Footer = "{page}/{pages}" })
            .WithTextStyle(new TextStyle { Fill = "#000080" });

        var pages = PdfSheet.ReadAll(document.Render());

        Assert.Equal(["one 1/3", "two 2/3", "three 3/3"], pages.Select(page => string.Join(' ', page.Texts)));
        Assert.Equal([420, 420, 842], pages.Select(page => Math.Round(page.Width)));
        Assert.Equal("#000080", pages[1]["two"].Fill);
    }

    [Fact]
    public void Every_page_of_a_chart_gets_what_is_drawn_beside_it()
    {
        var hall = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', 30), 12))).Build();
        var options = new ChartPageOptions { Inset = "1cm 0 0", EachPage = page => page.Rows("1cm 1fr")[0].Text("Physics") };
        var document = new ChartDocument().Add(hall.WithNames(hall.Seats.Select(seat => $"Wolfeschlegelstein {seat.Label}")), options);

        var pages = PdfSheet.ReadAll(document.Render());

        Assert.True(pages.Count > 1);
        Assert.All(pages, page => Assert.Equal("Physics", page.Texts[0]));
    }

    [Theory]
    [InlineData("1fr, 2fr", "SIT008", "did you mean '1fr 2fr'")]
    [InlineData("3cn 1fr", "SIT008", "did you mean '3cm'")]
    [InlineData("9cm 1fr", "SIT021", "the rows '9cm 1fr' do not fit into a canvas of 400pt by 200pt")]
    public void Wrong_tracks_are_named(string tracks, string id, string words) =>
        Refused(id, () => Drawn(page => page.Rows(tracks)), words);

    [Fact]
    public void Other_wrong_arguments_say_what_is_wrong()
    {
        Refused("SIT021", () => Drawn(page => page.Inset("4cm")), "an inset of 4cm leaves nothing");
        Refused("SIT021", () => Drawn(page => page.Part(390, 0, 20, 20)), "does not lie inside");
        Refused("SIT021", () => Drawn(page => page.Part(double.NaN, 0, 20, 20)), "does not lie inside");
        Refused("SIT021", () => Drawn(page => page.Part(0, 0, 0, 20).Text("Ada")), "no room for text");
        Refused("SIT004", () => Drawn(page => page.Part("0", "0", "1fr", "1cm")), "width: '1fr' has no meaning here");
        Refused("SIT010", () => Drawn(page => page.Text("Ada", new TextStyle { Weight = 5000 })), "Weight");
        Refused("SIT038", () => Drawn(page => page.Locator(Room, "Z9")), "Z9");
        Refused("SIT101", () => Drawn(page => page.Text("\U000F0000")), "the text");
        Assert.Throws<ArgumentOutOfRangeException>("degrees", () => Drawn(page => page.Turned(double.NaN)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Drawn(page => page.Line(0, 0, double.NaN, 0, "1pt")));
        Assert.Throws<ArgumentException>("about", () => Drawn(page => page.List(["Name"], [], about: [new ChartMention("Ada")])));
    }

    [Fact]
    public void A_canvas_that_is_kept_refuses_to_draw()
    {
        ChartCanvas? kept = null;
        Drawn(page => kept = page);

        var error = Assert.Throws<InvalidOperationException>(() => kept!.Box(Outlined));

        Assert.Contains("until its callback returns", error.Message, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_page_is_tagged_in_the_order_of_drawing_and_passes_as_accessible()
    {
        var logo = ChartImage.FromBytes(TestImages.Make("PNG", TestImages.Quarters));
        var document = new ChartDocument().AddPage(page =>
        {
            var rows = page.Rows("1fr 1fr 1fr 1fr 3fr 3fr 3fr");
            rows[0].Heading("Supper");
            rows[1].Turned(180).Text("Welcome");
            rows[2].Decoration().Text("Ornament");
            rows[3].Image(logo, "Crest");
            rows[4].List(["Dish"], [Enumerable.Repeat("Soup", 1)]);
            rows[5].Chart(Room);
            rows[6].Locator(Room, "A1");
        });

        var pdf = document.Render(new ChartRenderOptions { Accessible = true });

        var outline = TaggedPdf.Outline(pdf);
        Assert.Matches("(?s)H1.*Supper.*P.*Welcome.*Figure.*Table.*TH.*Dish.*TD.*Soup.*Ada.*Figure", outline);
        Assert.DoesNotContain("Ornament", outline, StringComparison.Ordinal);
        TaggedPdf.AssertValid("ua1", pdf);
    }

    private static PdfSheet Drawn(Action<ChartCanvas> draw) => PdfSheet.Read(new ChartDocument().AddPage(draw, Card).Render());
}
