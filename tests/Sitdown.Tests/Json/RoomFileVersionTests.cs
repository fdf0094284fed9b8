using System.Text;
using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Json;

/// <summary>What versions 2 and 3 add, and which version a room gets.</summary>
public class RoomFileVersionTests
{
    [Theory]
    [InlineData("seat-map", "C3|C1: Zoë|C2|B5|B3|B1|B2|Box 1", "B3|B1|B2")]
    [InlineData("seat-details", "A1: Siobhán|A2: Bo", "")]
    [InlineData("label-list", "1|3|142A: Ada|Box 1|7", "")]
    public void A_file_of_format_version_2_opens_whole(string name, string seats, string blocked)
    {
        var path = Repo.PathOf($"tests/Sitdown.Tests/Json/version-2/{name}.json");
        var chart = SeatingChart.Load(path);

        Assert.Equal(seats, string.Join('|', chart.Seats));
        Assert.Equal(blocked, string.Join('|', chart.Seats.Where(seat => seat.IsBlocked)));
        Assert.Equal(KeptRooms.SavedAgain(path), Saved(chart));
        Assert.NotEmpty(chart.Drawn().Texts);
    }

    [Theory]
    [InlineData("outline", "Solo1|Solo2|Solo3|1-1: Ada|2-1|3-1|4-1: Bo|5-1|5-2|5-3")]
    [InlineData("cutout", "1-1")]
    [InlineData("front-at-top", "A1: Ada|A2|B1|B2")]
    public void A_file_of_format_version_3_opens_whole(string name, string seats)
    {
        var path = Repo.PathOf($"tests/Sitdown.Tests/Json/version-3/{name}.json");
        var chart = SeatingChart.Load(path);

        Assert.Equal(seats, string.Join('|', chart.Tables.SelectMany(table => table.Seats)));
        Assert.Equal(KeptRooms.SavedAgain(path), Saved(chart));
        Assert.NotEmpty(chart.Drawn().Texts);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_room_is_saved_in_the_newest_version(int version)
    {
        var chart = Load($$"""{ "version": {{version}}, "kind": "free" }""");

        Assert.StartsWith("{\n  \"version\": 3,", Saved(chart), StringComparison.Ordinal);
    }

    [Fact]
    public void A_newer_key_that_was_typed_into_a_file_of_version_1_is_read()
    {
        var chart = Load("""{ "version": 1, "kind": "free", "items": [{ "type": "htable", "title": "Paris" }] }""");

        Assert.Equal("Paris", Assert.Single(chart.Tables).Title);
    }

    [Theory]
    [InlineData("\"map\": [\n\"B1 B2\",\n\"\",\n\"A1 b2\"\n]", "SIT039", "line 4: the label 'b2' at column 2")]
    [InlineData("\"map\": [\n\"B1\\r\\nB2\",\n7,\n\"A1 [Desk\",\n\"A2\"]", "SIT044", "line 4: the bracket in '[Desk'")]
    [InlineData("\n\"map\": \"B1 B2\\nA1 B2\"", "SIT039", "line 2: the label 'B2' at column 2, row 2")]
    [InlineData(
        "\"map\": \"A1 A2\", \"seatRanges\": [\n{ \"seats\": \"A1\" },\n{ \"seats\": \"A1-A7\" }]",
        "SIT038",
        "line 3: the room has no seat 'A7'"
    )]
    public void An_error_in_a_map_or_a_range_has_its_line(string members, string id, string words) =>
        Refused(id, () => Load($$"""{ "version": 2, "kind": "seatMap", {{members}} }"""), words);

    [Theory]
    [InlineData("\uFEFFsep=;\r\n;B1;B2;\r\n\"A \"\"1\"\"\";;A\\2;;\r\n")]
    [InlineData("B1 B2\r\rA1\tA2\u2028C1\u0085\fD1\n")]
    [InlineData("\"B\r\n1\",B2\n\n\n,A2,[The \"desk\"]")]
    public void Any_map_comes_back_with_the_same_seats(string map)
    {
        var chart = SeatingChart.SeatMap(map).Build();
        var loaded = Load(Saved(chart));

        Assert.Equal(chart.Facts(), loaded.Facts());
        Assert.Equal(Saved(chart), Saved(loaded));
    }

    private static SeatingChart Load(string json) => SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    private static string Saved(SeatingChart chart) => Encoding.UTF8.GetString(chart.ToJson());
}
