using System.Text;
using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Json;

public class MeasuredFileTests
{
    private const string Plain = """
        {
          "version": 3,
          "kind": "measured",
          "roomWidth": 9,
          "roomDepth": 7.5,
          "items": [
            { "type": "roundTable", "seats": 3, "title": "Paris", "x": 6.5, "y": 5 },
            { "type": "door", "side": "right", "from": 0.4 },
            { "type": "desk", "names": ["Ada", "Bo"], "x": 2, "y": 1.8, "angle": -45, "chairs": ["front", "back"] },
            { "type": "seatBlock", "x": 2, "y": 5, "seatsPerRow": [2, 3] }
          ]
        }

        """;

    [Theory]
    [InlineData("en-US")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void A_saved_room_is_readable_and_the_same_in_every_culture(string culture)
    {
        using var scope = new CultureScope(culture);
        var chart = SeatingChart
            .Measured(9, 7.5)
            .RoundTable(
                new TableOptions
                {
                    Seats = 3,
                    Title = "Paris",
                    X = 6.5,
                    Y = 5,
                }
            )
            .Door(RoomSide.Right, from: 0.4)
            .Desk(
                new DeskOptions
                {
                    X = 2,
                    Y = 1.8,
                    Angle = -45,
                    Chairs = RoomSide.Front | RoomSide.Back,
                },
                "Ada",
                "Bo"
            )
            .SeatBlock(
                new SeatBlockOptions
                {
                    X = 2,
                    Y = 5,
                    SeatsPerRow = [2, 3],
                }
            )
            .Build();

        Assert.Equal(Plain, Saved(chart));
        Assert.Equal(Facts(chart), Facts(Load(Plain)));
    }

    [Fact]
    public void The_kept_file_of_a_measured_room_opens_whole()
    {
        var path = Repo.PathOf("tests/Sitdown.Tests/Json/version-2/measured.json");
        var chart = SeatingChart.Load(path);

        Assert.Equal(
            [
                "1-1: Zoë",
                "1-2",
                "1-3",
                "1-4",
                "1-5",
                "142A",
                "A1",
                "A2: Cem",
                "A3",
                "A4",
                "B1",
                "B2",
                "B4",
                "B5",
                "H1: Ada",
                "H2",
                "H3: Bo",
                "H4",
            ],
            chart.Seats.Select(seat => seat.ToString()).Order(StringComparer.Ordinal)
        );
        Assert.Equal(["Paris", "Head table"], chart.Tables.Select(table => table.Title).OfType<string>());
        var chair = chart.Seats.Single(seat => seat.Tags.Contains("wheelchair"));
        Assert.Equal((3, 36, -90), (chair.X, chair.Y, chair.Angle));
        Assert.Equal(KeptRooms.SavedAgain(path), Saved(chart));
    }

    [Fact]
    public void The_kept_file_of_table_titles_opens_whole()
    {
        var path = Repo.PathOf("tests/Sitdown.Tests/Json/version-2/table-titles.json");
        var chart = SeatingChart.Load(path);

        Assert.Equal(["Paris", "Rome"], chart.Tables.Select(table => table.Title));
        Assert.Equal(KeptRooms.SavedAgain(path), Saved(chart));
    }

    [Fact]
    public void Any_room_saved_and_loaded_has_the_same_facts_and_saves_the_same_file() => Assert.All(RandomRooms(300), chart =>
        {
            var loaded = Load(Saved(chart));

            Assert.Equal(Facts(chart), Facts(loaded));
            Assert.Equal(Saved(chart), Saved(loaded));
        });

    [Fact]
    public void Any_room_saved_and_loaded_renders_to_the_same_bytes() =>
        Assert.All(RandomRooms(100), chart => Assert.Equal(chart.Render(), Load(Saved(chart)).Render()));

    [Fact]
    public void A_block_keeps_the_seats_that_it_omits_when_it_is_saved_with_other_labels()
    {
        var declared = Load(Edit("[2, 3]", "[2, 3], \"omit\": \"B1\""));
        var chart = declared.WithLabels(new LabelOptions { FromRight = true, FromBack = true });

        var loaded = Load(Saved(chart));

        Assert.Equal(Facts(chart), Facts(loaded));
        Assert.Equal(declared.Seats.Select(seat => (seat.X, seat.Y)), loaded.Seats.Select(seat => (seat.X, seat.Y)));
    }

    [Theory]
    [InlineData("[\"front\", \"back\"]", "[\"BACK\", \"front\", \" back\"]")]
    [InlineData("\"x\": 6.5", "\"X\": 65e-1, \"column\": null")]
    [InlineData("\"roomWidth\": 9", "\"roomWidth\": 9.00")]
    public void A_file_may_be_edited_by_hand(string from, string to) => Assert.Equal(Plain, Saved(Load(Edit(from, to))));

    [Theory]
    [InlineData("\"x\": 6.5", "\"x\": \"6,5\"", "SIT108", "line 7: x must be a number such as 1.5, but is the string '6,5'")]
    [InlineData("\"x\": 6.5", "\"x\": NaN", "SIT108", "line 7: the JSON is cut short or malformed")]
    [InlineData("\"x\": 6.5", "\n\"x\": 1e999", "SIT010", "line 8: X is Infinity, but must be a number from -1000 to 1000")]
    [InlineData("\"x\": 6.5", "\"x\": 8.9", "SIT001", "line 7: the round table 'Paris' reaches")]
    [InlineData("\"x\": 6.5, \"y\": 5", "\"x\": 2, \"y\": 2", "SIT002", "line 9: ")]
    [InlineData("\"x\": 6.5", "\n\"leftOf\": \"Rome\"", "SIT090", "line 8: no item has the Id or the label 'Rome'")]
    [InlineData("\"x\": 6.5", "\n\"column\": 2", "SIT012", "line 8: Column has no meaning in a measured room")]
    [InlineData(
        "\"roundTable\", \"seats\": 3, \"title\": \"Paris\", \"x\": 6.5, \"y\": 5",
        "\"htable\"",
        "SIT012",
        "line 7: an HTable belongs in"
    )]
    [InlineData("\"roomWidth\": 9,", "", "SIT029", "line 1: a measured room needs its RoomWidth")]
    [InlineData("\"roomWidth\": 9", "\"roomWidth\": 0", "SIT010", "line 4: RoomWidth is 0")]
    [InlineData("\"side\": \"right\",", "", "SIT029", "line 8: a Door needs its Side")]
    [InlineData("\"right\"", "\"rigth\"", "SIT032", "line 8: side cannot be 'rigth'; did you mean 'right'?")]
    [InlineData("0.4", "7", "SIT001", "line 8: the door in the right wall runs 0.4 m past")]
    [InlineData("\"back\"]", "\n\"bak\"]", "SIT032", "line 10: chairs cannot be 'bak'; did you mean 'back'?")]
    [InlineData("[\"front\", \"back\"]", "[]", "SIT032", "line 9: chairs cannot be empty")]
    [InlineData("[\"front\", \"back\"]", "\"back\"", "SIT108", "line 9: chairs must be a list in [ ]")]
    [InlineData("[2, 3]", "[2,\n0]", "SIT010", "line 11: row 2 has 0 seats")]
    [InlineData("[2, 3]", "[2, 3],\n\"omit\": \"B9\"", "SIT038", "line 11: the block has no seat 'B9'")]
    public void A_mistake_is_reported_with_its_line(string from, string to, string id, string words) =>
        Refused(id, () => Load(Edit(from, to)), words);

    /// <summary>Every other room has new names and a blocked seat, which are saved in other places than they were declared.</summary>
    private static IEnumerable<SeatingChart> RandomRooms(int count) =>
        RandomMeasuredRooms.Take(count).Select((chart, index) => index % 2 == 0 ? chart : Changed(chart));

    private static SeatingChart Changed(SeatingChart chart)
    {
        var named = chart.WithNames(
            chart.Seats.Where(seat => seat is { IsBlocked: false, Name: null }).Select((_, index) => index % 3 == 0 ? "" : $"Guest {index}")
        );
        return named.Seats.FirstOrDefault(seat => seat.Name is null) is { } free ? named.WithBlocked(free.Label) : named;
    }

    private static string Facts(SeatingChart chart)
    {
        var poses = chart.Seats.Select(seat => (seat.X, seat.Y, seat.Angle, seat.Table.Title, string.Join(' ', seat.Neighbors)));
        return string.Join('\n', [chart.ToString(), chart.Facts(), .. poses.Select(pose => pose.ToString())]);
    }

    private static string Edit(string from, string to) => Plain.Replace(from, to, StringComparison.Ordinal);

    private static SeatingChart Load(string json) => SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    private static string Saved(SeatingChart chart) => Encoding.UTF8.GetString(chart.ToJson());
}
