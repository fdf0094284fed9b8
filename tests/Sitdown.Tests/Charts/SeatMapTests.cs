using CsCheck;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class SeatMapTests
{
    [Theory]
    [InlineData("\tB3\tB1\t\tB2\nA5\tA3\tA1\t\tA2")]
    [InlineData(",B3,B1,,B2\nA5,A3,A1,,A2")]
    [InlineData(";B3;B1;;B2\nA5;A3;A1;;A2")]
    [InlineData("\uFEFF,B3,B1,,B2,,,\r\nA5,A3,A1,,A2,\r\n,,,,,,,\r\n")]
    [InlineData("\uFEFF\"\",\"B3\",\"B1\",\"\",\"B2\",\"\"\r\"A5\",\"A3\",\"A1\",\"\",\"A2\",\"\"")]
    [InlineData("sep=;\r\n;B3;B1;;B2\r\nA5;A3;A1;;A2\r\n")]
    [InlineData("  , B3, B1, , B2\nA5, A3, A1, ., A2 ")]
    [InlineData(",\tB3,\tB1,\t,\tB2\nA5,\tA3,\tA1,\t,\tA2")]
    [InlineData(";B3;B1;;B2\nA5,A3,A1,,A2;")]
    [InlineData("\n\n\t\t\n\tB3\tB1\t\tB2\n\t\t\t\nA5\tA3\tA1\t\tA2\n\n")]
    [InlineData(".   B3  B1  .   B2\nA5  A3  A1  .   A2")]
    [InlineData(". B3 B1 . B2\nA5 A3 A1 . A2")]
    [InlineData("    B3  B1      B2\nA5  A3  A1      A2")]
    [InlineData("           B3 B1    B2  \n        A5 A3 A1    A2")]
    [InlineData("   B3\u00A0B1    B2\n\nA5 A3 A1\tA2")]
    [InlineData(".       B3      B1      .       B2\nA5      A3      A1      .       A2")]
    [InlineData("   B3 B1    B2,\nA5 A3 A1    A2,")]
    public void One_hall_reads_the_same_however_it_is_typed_or_saved(string map)
    {
        var hall = SeatingChart.SeatMap(map).Build();

        Assert.Equal(". B3 B1 . B2|A5 A3 A1 . A2", Grid(hall));
    }

    [Theory]
    [InlineData("A1  A2  A3", "A1 A2 A3")]
    [InlineData("A1 A2  A3 A4", "A1 A2 A3 A4")]
    [InlineData("A1    A2    A3", "A1 . A2 . A3")]
    [InlineData("A1 A2       A3", "A1 A2 . . A3")]
    [InlineData("1    2    3\n142A 143  144", "1 2 3|142A 143 144")]
    [InlineData("  8   9      10\n100 101 102 103", "8 9 . 10|100 101 102 103")]
    [InlineData("1 2 3 4\n9 10 11 12", "1 2 3 4|9 10 11 12")]
    [InlineData("   C1 C2\n B1 B2 B3\nA1 A2 A3 A4", ". C1 C2 .|B1 B2 B3 .|A1 A2 A3 A4")]
    [InlineData("B8 B9 B10    B11 B12\nA1           A2", "B8 B9 B10 . B11 B12|A1 . . . A2 .")]
    [InlineData("B1\t   B2 B3\tB4\nA1     A2 A3    A4", "B1 . B2 B3 . B4|A1 . A2 A3 . A4")]
    [InlineData("B1\tB2 B3\nA1 A2 A3 A4 A5", "B1 B2 B3 . .|A1 A2 A3 A4 A5")]
    [InlineData("B1\t B2 B3\nA1 A2 A3 A4 A5", "B1 . . B2 B3|A1 A2 A3 A4 A5")]
    [InlineData("甲1 甲2     甲3\nA1  A2  A3  A4", "甲1 甲2 . 甲3|A1 A2 A3 A4")]
    [InlineData("B1 [Pillar] B2\nA1 A2 A3 A4 A5", "B1 . . . B2|A1 A2 A3 A4 A5")]
    [InlineData("[Driver] . . [Door] [Door]\n1A 1B . 1C 1D", ". . . . .|1A 1B . 1C 1D")]
    [InlineData("[Driver] . . [Door]\n1A 1B . 1C 1D", ". . . . .|1A 1B . 1C 1D")]
    [InlineData("1A 1B . 1C 1D\n[Toilet] [Toilet] . 2C 2D", "1A 1B . 1C 1D|. . . 2C 2D")]
    [InlineData("\ta b\nc d e f", ". . a b|c d e f")]
    public void Where_spaces_divide_labels_seats_stand_as_the_text_shows(string map, string grid) =>
        Assert.Equal(grid, Grid(SeatingChart.SeatMap(map).Build()));

    [Theory]
    [InlineData("C1\nB1\n\nA1", "C1|B1|.|A1")]
    [InlineData("C1\n\nB1\n\nA1", "C1|B1|A1")]
    [InlineData("C1\n\n\nB1\n \nA1", "C1|.|B1|A1")]
    [InlineData("B1\n.\nA1", "B1|.|A1")]
    public void A_blank_line_is_floor_unless_the_map_is_double_spaced(string map, string grid) =>
        Assert.Equal(grid, Grid(SeatingChart.SeatMap(map).Build()));

    [Theory]
    [InlineData("Box 1\tBox  2\tA1", "Box 1", "Box 2", "A1")]
    [InlineData("Row 1, Seat 1;Row 1, Seat 2", "Row 1, Seat 1", "Row 1, Seat 2")]
    [InlineData("B1,B;2\nA1,A2", "B1", "B;2", "A1", "A2")]
    [InlineData("1,1\t1,2", "1,1", "1,2")]
    [InlineData("Front left,Front right", "Front left", "Front right")]
    [InlineData("\"A,1\",\"5\"\" B\",\"Box\r\n3\"", "A,1", "5\" B", "Box 3")]
    [InlineData("\"Box 1\" A[2] \"x\" o 007 *B*", "Box 1", "A[2]", "x", "o", "007", "*B*")]
    public void A_label_is_any_other_text(string map, params string[] labels) =>
        Assert.Equal(labels, SeatingChart.SeatMap(map).Build().Seats.Select(seat => seat.Label));

    [Fact]
    public void Equal_fixtures_that_touch_are_one()
    {
        const string Map = "[Stage],[Stage],[Door],A1\n[Stage],[Stage],,\"[Desk, left]\"\nA2,,[Stage]";

        var page = SeatingChart.SeatMap(Map).OnCard().Build().Drawn();

        var fixtures = page.Shapes.Where(shape => shape.Fill == "#e0e0e0").Select(shape => shape.Area).ToList();
        Assert.Equal(4, fixtures.Count);
        At(fixtures[0], 0, 0, 200, 400.0 / 3);
        Assert.Equal(["A1", "A2", "Desk, left", "Door", "Stage", "Stage"], page.Texts.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_fixture_that_is_no_rectangle_has_its_text_once()
    {
        var page = SeatingChart.SeatMap("[Stage],,[Stage]\n[Stage],[Stage],[Stage]\nA1").OnCard().Build().Drawn();

        Assert.Equal(200, page["Stage"].Ink.CenterX, 3.0);
        Assert.Equal(3, page.Shapes.Count(shape => shape.Fill == "#e0e0e0"));
    }

    [Theory]
    [InlineData("SIT039", "A1 A2\nB1 a2", "'a2' at column 2, row 2 is already at column 2, row 1", "letter case")]
    [InlineData("SIT080", "A1 - A2 - A3", "write '.' for floor")]
    [InlineData("SIT039", "Box 1\nBox 2", "'Box'", "double quotes")]
    [InlineData("SIT044", "A1,\"A2,A3\nB1,\"B2\"", "'\"A2'", "not closed")]
    [InlineData("SIT044", "A1 [Lectern\nB1]", "'[Lectern'", "not closed")]
    [InlineData("SIT044", "A\01\0", "UTF-8")]
    [InlineData("SIT044", "S\uFFFDd1", "UTF-8")]
    public void A_map_that_cannot_be_read_says_where_and_why(string id, string map, params string[] words) =>
        Refused(id, () => SeatingChart.SeatMap(map).Build(), words);

    [Fact]
    public void A_sheet_that_is_padded_far_past_the_limits_loads()
    {
        var padding = new string(',', 16_000) + "\n";

        var hall = SeatingChart.SeatMap("A1,A2" + padding + string.Concat(Enumerable.Repeat(",,\n", 5_000))).Build();

        Assert.Equal("A1 A2", Grid(hall));
        Refused("SIT028", () => SeatingChart.SeatMap(new string(',', 2_000) + "A1").Build(), "columns");
    }

    [Fact]
    public void An_empty_map_is_a_warning() => Assert.Equal("SIT025", Assert.Single(SeatingChart.SeatMap(" \n").Build().Inspect()).Id);

    [Fact]
    public void Labels_are_drawn_unless_they_are_hidden()
    {
        var hall = SeatingChart.SeatMap("3 1 2 4").Build();

        Assert.Equal(["3", "1", "2", "4"], hall.Drawn().Texts);
        Assert.Empty(hall.WithLabels(new LabelOptions { Hidden = true }).Drawn().Texts);
        Assert.Equal("3 1 2 4", hall.WithLabels(new LabelOptions()).Labels());
        Refused("SIT012", () => hall.WithLabels(new LabelOptions { FromRight = true }), "FromRight", "in the map");
    }

    [Fact]
    public void The_text_map_shows_the_label_of_each_free_seat()
    {
        var hall = SeatingChart.SeatMap("A3 A1 A2").Build().WithSeat("a1", "Ada");

        Assert.Contains("| A3 | Ada | A2 |", hall.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(30, 10)]
    [InlineData(100, 60)]
    public void A_large_hall_needs_no_styles_to_keep_its_names_one_size_and_inside_their_seats(int columns, int rows)
    {
        var lines = Enumerable
            .Range(1, rows)
            .Select(row => string.Join('\t', Enumerable.Range(1, columns).Select(seat => $"{row}.{seat}")));
        string[] names = ["Ada", "Ben Okafor", "Greta Novak"];

        var page = PdfSheet.ReadAll(SeatingChart.SeatMap(string.Join('\n', lines)).Build().WithNames(names).Render())[^1];

        var desks = page.Shapes.Where(shape => shape is { Stroke: "#000000", Fill: null }).ToList();
        var words = page.Phrases.Where(phrase => char.IsLetter(phrase.Text[0])).ToList();
        Assert.Single(words.Select(word => Math.Round(word.Size, 2)).Distinct());
        Assert.All(words, word => Assert.Contains(desks, desk => desk.Area.Contains(word.Ink)));
        Assert.True(desks[0].StrokeWidth < desks[0].Area.Width / 20);
    }

    [Fact]
    public void A_font_size_that_is_written_holds() =>
        Assert.Equal(9, SeatingChart.SeatMap("A1 A2").FontSize("9pt").Build().WithNames(["Ada"]).Drawn()["Ada"].Size, 0.01);

    /// <summary>Each row starts with two seats, which show how far apart neighbours stand.</summary>
    [Fact]
    public void A_random_hall_keeps_every_seat_in_its_cell_in_every_notation()
    {
        var halls = Gen.Select(Gen.Int[2, 14], Gen.Int[1, 6]).SelectMany((columns, rows) => Gen.Int[0, 3].Array[columns].Array[rows]);
        halls.Sample(
            taken =>
            {
                var cells = taken
                    .Select((row, y) => row.Select((draw, x) => draw > 0 || x < 2 ? $"{(char)('A' + y)}{(x * 3) + 1}" : "").ToArray())
                    .ToList();
                var expected = cells
                    .SelectMany((row, y) => row.Select((label, x) => (label, x + 1, y + 1)))
                    .Where(seat => seat.label != "");
                Func<string[], string>[] notations =
                [
                    row => string.Join('\t', row),
                    row => string.Join(';', row.Select(label => $"\"{label}\"")) + ";\r",
                    row => string.Join(' ', row.Select(label => label == "" ? "." : label)),
                    row => string.Concat(row.Select(label => label.PadRight(4))),
                    row => string.Concat(row.Select(label => label.PadLeft(5))),
                ];

                Assert.All(notations, write =>
                {
                    var hall = SeatingChart.SeatMap(string.Join('\n', cells.Select(write))).Build();
                    Assert.Equal(expected, hall.Seats.Select(seat => (seat.Label, seat.Column, seat.Row)));
                });
            },
            seed: "0000SeatMaps",
            iter: 300,
            threads: 1
        );
    }

    /// <summary>Each row's labels, with a dot for each cell that has no seat.</summary>
    private static string Grid(SeatingChart hall)
    {
        var labels = hall.Seats.ToDictionary(seat => (seat.Column, seat.Row), seat => seat.Label);
        var rows = Enumerable
            .Range(1, hall.Rows)
            .Select(row => Enumerable.Range(1, hall.Columns).Select(column => labels.GetValueOrDefault((column, row), ".")));
        return string.Join('|', rows.Select(row => string.Join(' ', row)));
    }
}
