using System.Text;
using System.Text.Json;
using Sitdown.Core;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class StrayLabelTests
{
    /// <summary>A map as it was pasted, and as it is after the suggestion.</summary>
    public static TheoryData<string, string> Maps =>
        new()
        {
            { "\t1\t2\nB\tB1\tB2\nA\tA1\tA2", "\nB1\tB2\nA1\tA2" },
            { "Row,1,2\r\nRow B,B1,B2\r\nRow A,A1,A2\r\n,STAGE,", "\r\nB1,B2\r\nA1,A2\r\n[STAGE]," },
            { ";A;B\n1;101;102\n2;103;104", "\n101;102\n103;104" },
            { "   A  B\n1  1A 1B\n2  2A 2B", "\n   1A 1B\n   2A 2B" },
            { "B B1 B2 B\nA A1 A2 A\n  1  2", "  B1 B2 \n  A1 A2 \n" },
            { "Row B B1 B2\nRow A A1 A2", "      B1 B2\n      A1 A2" },
            { "A1 A2 A A3", "A1 A2   A3" },
            { "A 1 2 3\nB 4 5 6", "  1 2 3\n  4 5 6" },
            { "A1 x  A3\nB1 -- X", "A1 .  A3\nB1 .  ." },
            { "A1,aisle,A2,|", "A1,.,A2,." },
            { "--- STAGE ---\nA1 A2 A3", "[STAGE]\nA1 A2 A3" },
            { "FRONT OF HALL\nA1 A2 A3 A4", "[FRONT OF HALL]\nA1 A2 A3 A4" },
            { "Exit     Bühne\nA1 A2 A3 A4 A5", "[Exit]   [Bühne]\nA1 A2 A3 A4 A5" },
            { "Organ\nA1 A2 Door A3", "[Organ]\nA1 A2 [Door] A3" },
        };

    [Theory]
    [MemberData(nameof(Maps))]
    public void Headings_marks_and_captions_are_refused_and_the_suggestion_mends_them(string map, string mended)
    {
        Refused("SIT080", () => SeatingChart.SeatMap(map).Build(), "double quotes");
        Element[] elements = [new Element(ElementKind.SeatMap).With(ChartKeys.Map, map)];
        var error = Assert.Single(ChartChecker.Check(new ChartDescription(elements)).Diagnostics);

        Assert.Equal(mended, error.SourcePosition.Word!.Value.ReplaceIn(map, error.Suggestion!));
        Assert.Empty(SeatingChart.SeatMap(mended).Build().Inspect());
    }

    [Theory]
    [InlineData("A1 \"x\" \"-\" \"STAGE\"", 4)]
    [InlineData("\"A\" A1 A2", 3)]
    [InlineData("1 2 3\n4 5 6\n7 8 9", 9)]
    [InlineData("u v w\nx y z", 6)]
    [InlineData("VIII IX X XI", 4)]
    [InlineData("A B C\n1 2 3\n4 5 6", 9)]
    [InlineData("12 12A 14\n15 16 17", 6)]
    [InlineData("Judge Clerk\n1 2 3 4 5", 7)]
    [InlineData("VIP\nA1 A2 ♿", 4)]
    public void A_real_label_stays_a_seat(string map, int seats) => Assert.Equal(seats, SeatingChart.SeatMap(map).Build().Seats.Count);

    [Theory]
    [InlineData(1, "  1  2\nB B1 x\n\nA A1 A2\n  STAGE", "1 2 1|2 3 1|B 1 2|B1 2 2|x 3 2|A 1 4|A1 2 4|A2 3 4|STAGE 2 5", 3)]
    [InlineData(2, "x\n\n-", "x 1 1|- 1 2", 1)]
    [InlineData(2, "[Stage],[Stage],,\"5\"\" B\"\nA1,-,,.,.", "5\" B 4 1|A1 1 2|- 2 2", 5)]
    [InlineData(2, "[Driver] . . [Door] 0\n1A 1B . 1C 1D", "0 8 1|1A 1 2|1B 2 2|1C 4 2|1D 5 2", 8)]
    public void An_old_room_file_keeps_its_seats_in_their_cells(int version, string map, string seats, int columns)
    {
        var hall = SeatingChart.Load(RoomFileOf(version, map));
        using var saved = new MemoryStream();
        hall.Save(saved);
        saved.Position = 0;

        Assert.All([hall, SeatingChart.Load(saved)], chart =>
            Assert.Equal(
                (seats, columns),
                (string.Join('|', chart.Seats.Select(seat => $"{seat.Label} {seat.Column} {seat.Row}")), chart.Columns)
            )
        );
    }

    [Fact]
    public void Every_label_of_a_random_old_map_is_a_seat_in_its_old_column()
    {
        string[] texts = ["A", "B", "1", "2", "A1", "A2", "B1", "1A", "x", "-", "STAGE", "Row", "Exit", "\"Q\"", "[Door]", "[WC]", ".", ""];
        string[] separators = [" ", "  ", ",", "\t"];
        for (var seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            random.Shuffle(texts);
            var separator = separators[random.Next(separators.Length)];
            var map = string.Join(
                '\n',
                texts.Take(random.Next(4, 12)).Chunk(random.Next(1, 5)).Select(line => string.Join(separator, line))
            );
            var lines = MapLexer.Read(map, default, new DiagnosticBag())!;
            var cells = (DelimitedColumns.Read(map, lines) ?? SpacedColumns.Read(map, lines)).SelectMany(line => line);
            var expected = cells
                .Where(cell => cell.Token is { IsFloor: false, IsFixture: false })
                .Select(cell => (cell.Token.Text, cell.Column));

            Assert.Equal(expected, SeatingChart.Load(RoomFileOf(2, map)).Seats.Select(seat => (seat.Label, seat.Column)));
        }
    }

    [Fact]
    public void A_new_room_file_is_held_to_the_rule() => Refused("SIT080", () => SeatingChart.Load(RoomFileOf(3, "A1 x A3")));

    [Theory]
    [InlineData("A2 S3 A4", "'A3'")]
    [InlineData("B5 N3 B1 . B2", "'B3'")]
    [InlineData("1A 1B 7C 1D", "'1C'")]
    [InlineData("3-1 3-2 3-3 4-4", "'3-4'")]
    [InlineData("A2 \"S3\" A4", null)]
    [InlineData("A1 A2 W1 A3", null)]
    [InlineData("A1 A2 B3", null)]
    [InlineData("A3\nA2 S3 A4", null)]
    public void A_label_that_counts_on_under_another_row_gets_advice(string map, string? meant) =>
        AssertAdvice(SeatingChart.SeatMap(map).Build(), "SIT081", meant);

    [Theory]
    [InlineData("weelchair", "wheelchair", "nearly 'wheelchair'")]
    [InlineData("wheelchairs", "wheelchair", "nearly 'wheelchair'")]
    [InlineData("window", "widnow", "'widnow' is nearly")]
    [InlineData("left", "loft", null)]
    [InlineData("block A", "block B", null)]
    [InlineData("blockA", "blockB", null)]
    [InlineData("zone 1", "zone 12", null)]
    [InlineData("upstage", "downstage", null)]
    public void Tags_that_are_one_slip_apart_get_advice(string one, string other, string? words)
    {
        var hall = SeatingChart
            .SeatMap("A1 A2")
            .Seat("A1", new SeatOptions { Tags = [one] })
            .Seat("A2", new SeatOptions { Tags = [other] });
        AssertAdvice(hall.Build(), "SIT082", words);
    }

    [Theory]
    [InlineData("1-1 1-2 1-3 1-4", "1-2 1-3", "1-1 1-4")]
    [InlineData("A4 A3 A2 A1", "A3-A1", "A4")]
    [InlineData("P Q", "A2 A3", "P Q")]
    public void A_block_omits_seats_by_their_own_labels(string labels, string omit, string remaining)
    {
        var room = Block(labels, omit);

        Assert.Equal(remaining, room.Labels());
        Assert.Equal(remaining, room.WithLabels(new LabelOptions { FromRight = true }).Labels());
        Assert.Equal(Block(null, null).Seats[0].X, room.Seats[0].X);
    }

    [Fact]
    public void A_block_that_omits_a_repeated_label_is_refused() => Assert.Throws<SeatingChartException>(() => Block("P Q Q R", "Q"));

    private static SeatingChart Block(string? labels, string? omit) =>
        SeatingChart
            .Measured(9, 7)
            .SeatBlock(
                new SeatBlockOptions
                {
                    X = 4,
                    Y = 3,
                    Rows = 1,
                    Seats = 4,
                    Labels = labels,
                    Omit = omit,
                }
            )
            .Build();

    private static void AssertAdvice(SeatingChart chart, string id, string? words)
    {
        Assert.Equal(words is null ? [] : [id], chart.Inspect().Select(note => note.Id));
        Assert.All(chart.Inspect(), note => Assert.Contains(words!, note.Message, StringComparison.Ordinal));
    }

    private static MemoryStream RoomFileOf(int version, string map) =>
        new(Encoding.UTF8.GetBytes($$"""{ "version": {{version}}, "kind": "seatMap", "map": {{JsonSerializer.Serialize(map)}} }"""));
}
