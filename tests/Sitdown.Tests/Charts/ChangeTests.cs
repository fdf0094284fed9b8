using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class ChangeTests
{
    private static readonly SeatingChart Room = SeatingChart
        .Free(4)
        .HTable(new TableOptions { Id = "Window", Tags = ["light"] }, "Karl", "")
        .HTable("", "")
        .Seat("A3", new SeatOptions { Blocked = true, Tags = ["broken"] })
        .Build();

    [Fact]
    public void Names_fill_the_empty_seats_and_leave_the_original_alone()
    {
        Assert.Equal("Karl Ada x Bo", Room.WithNames(["Ada", "Bo"]).Names());
        Assert.Equal("Karl _ x Bo", Room.WithNames([" ", "Bo"]).Names());
        Assert.Equal("Karl _ x _", Room.Names());
    }

    [Fact]
    public void When_seats_run_out_all_who_are_left_are_listed() =>
        Refused("SIT037", () => Room.WithNames(["Ada", "Bo", "Cem", "Dina"]), "2 empty seats", "'Cem' and 'Dina'");

    [Fact]
    public void A_table_keeps_its_seats_when_its_names_are_replaced()
    {
        Assert.Equal("Ada Bo x _", Room.WithTable("Window", "Ada", "Bo").Names());
        Assert.Equal("_ _ x _", Room.WithTable("Window").Names());
        Assert.Equal("Ada _ x _", Room.WithTable("Window", new List<string> { "Ada" }).Names());
        Refused("SIT037", () => Room.WithTable("Window", "Ada", "Bo", "Cem"), "'Window'", "'Cem'");
        Refused("SIT107", () => Room.WithTable("Windwo", "Ada"), "did you mean 'Window'?");
    }

    [Fact]
    public void A_seat_is_found_by_its_label()
    {
        Assert.Equal("Karl _ x Zoë", Room.WithSeat("a4", "Zoë").Names());
        Refused("SIT038", () => Room.WithSeat("B1", "Zoë"), "'B1'", "from 'A1' to 'A4'");
    }

    [Fact]
    public void Blocking_never_drops_a_name()
    {
        Refused("SIT040", () => Room.WithBlocked("A1"), "A1", "'Karl'");
        Refused("SIT040", () => Room.WithSeat("A3", "Ada"), "A3", "'Ada'");
        Assert.Equal("Karl x x x", Room.WithBlocked("A2").WithBlocked(new List<string> { "A4" }).Names());
    }

    [Theory]
    [InlineData("ooooo\nooooo", "B5", 5, 1)]
    [InlineData("oo\noo\noo\noo\noo", "A1", 1, 5)]
    public void The_seat_that_is_blocked_is_the_one_that_was_named(string plan, string label, int column, int row)
    {
        var seat = Assert.Single(SeatingChart.FloorPlan(plan).Build().WithBlocked(label).Seats, seat => seat.IsBlocked);

        Assert.Equal((column, row), (seat.Column, seat.Row));
    }

    [Fact]
    public void A_seat_has_the_tags_of_its_table_and_its_own() =>
        Assert.Equal(["light", "light", "broken", ""], Room.Seats.Select(seat => string.Join('+', seat.Tags)));

    [Fact]
    public void Text_given_at_run_time_is_never_parsed()
    {
        var sheet = Room.WithTitle("_7b_").WithNames(["*Ada*", "Doe, J"]).Drawn();

        Assert.Equal(["_7b_", "Karl", "*Ada*", "Doe, J"], sheet.Texts);
        Assert.EndsWith("NotoSans-Regular", sheet["*Ada*"].Font, StringComparison.Ordinal);
    }

    [Fact]
    public void Emphasis_picks_the_face()
    {
        var sheet = SeatingChart
            .Simple()
            .Row([ChartText.Bold("B")], [ChartText.Italic("I")], [ChartText.Bold(ChartText.Italic("Both"))])
            .Drawn();

        Assert.Equal(
            ["NotoSans-Bold", "NotoSans-Italic", "NotoSans-BoldItalic"],
            sheet.Phrases.Select(phrase => phrase.Font.Split('+')[1])
        );
    }

    [Fact]
    public void A_page_setup_replaces_the_whole_of_the_one_before()
    {
        var sheet = Room.WithPage(new PageSetup { Portrait = true, Footer = "old" }).WithPage(new PageSetup { Paper = "A3" }).Drawn();

        Assert.Equal((1191, 842), (Math.Round(sheet.Width), Math.Round(sheet.Height)));
        Assert.Equal(["Karl"], sheet.Texts);
        Refused("SIT007", () => Room.WithPage(new PageSetup { Paper = "letter" }), "did you mean 'us-letter'?");
    }

    [Fact]
    public void Inspect_gives_the_warnings_of_the_analyzer() =>
        Assert.Equal(
            ["SIT031", "SIT026"],
            SeatingChart.Simple().Row(["Ada", "Ada"]).TextStyle("unused", new TextStyle()).Build().Inspect().Select(note => note.Id)
        );

    [Fact]
    public void The_text_map_shows_tables_floor_and_every_kind_of_seat()
    {
        var chart = SeatingChart
            .Free(4, 3)
            .Title("Lab")
            .VTable("Felix", "")
            .Empty()
            .HTable("王芳", "Tan")
            .Empty()
            .HTable("", "")
            .Fixture(new FixtureOptions { Columns = 2 }, "Door")
            .Build();

        Assert.Equal(
            """
            Lab: 4 columns, 3 rows, 6 seats (1 blocked)
            +--------+   +------------+
            | Felix  | . | 王芳   Tan |
            |        |   +------------+
            | _      | . | _      x   |
            +--------+---+------------+
            | [Door]     | .      .
            +------------+
            (front)
            """,
            chart.WithBlocked("A3").ToString()
        );
    }

    [Fact]
    public void A_chart_gives_the_same_bytes_and_messages_in_every_culture()
    {
        static string Outcome() =>
            string.Concat(
                RandomCharts
                    .Take(12)
                    .Select(chart => Convert.ToBase64String(chart.Render()) + Convert.ToBase64String(chart.ToJson()) + chart)
            ) + Record.Exception(SeatingChart.Free(-1).Width("7.5IN").Fill("WHITE").Gutter("-0.5pt").Build)!.Message;

        var expected = Outcome();
        Assert.All(["sv-SE", "de-DE", "tr-TR", "th-TH", "ar-SA"], name =>
        {
            using var culture = new CultureScope(name);
            Assert.Equal(expected, Outcome());
        });
    }
}
