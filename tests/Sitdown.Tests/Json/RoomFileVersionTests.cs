using System.Text;
using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Json;

/// <summary>What version 2 adds, and which version a room gets.</summary>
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
        Assert.Equal(File.ReadAllText(path), Saved(chart));
        Assert.NotEmpty(chart.Drawn().Texts);
    }

    [Theory]
    [InlineData(""" "kind": "floorPlan", "plan": "oo", "seatRanges": [], "labels": { "list": null } """, 1)]
    [InlineData(""" "kind": "floorPlan", "plan": "oo", "seatRanges": [{ "seats": "A1-A2", "blocked": true }] """, 2)]
    [InlineData(""" "kind": "floorPlan", "plan": "oo", "labels": { "list": "1 3" } """, 2)]
    [InlineData(""" "kind": "seatMap", "map": "1 3" """, 2)]
    [InlineData(""" "kind": "measured", "roomWidth": 9, "roomDepth": 7 """, 2)]
    [InlineData(""" "kind": "free", "title": "Lab", "items": [{ "type": "roundTable", "title": null, "x": null }] """, 1)]
    [InlineData(""" "kind": "free", "items": [{ "type": "htable", "title": "Paris" }] """, 2)]
    [InlineData(""" "kind": "free", "fit": "shrink" """, 1)]
    [InlineData(""" "kind": "free", "fit": "balanced" """, 2)]
    [InlineData(""" "kind": "free", "fit": "grow" """, 2)]
    [InlineData(""" "kind": "free", "textStyles": [{ "part": "label", "size": "9pt" }] """, 1)]
    [InlineData(""" "kind": "free", "textStyles": [{ "part": "note", "size": "9pt" }] """, 2)]
    [InlineData(""" "kind": "floorPlan", "plan": "o", "seats": [{ "label": "A1", "note": "n" }] """, 2)]
    [InlineData(""" "kind": "floorPlan", "plan": "o", "seats": [{ "label": "A1", "badges": ["b"] }] """, 2)]
    public void A_room_is_saved_in_the_oldest_version_that_holds_it(string members, int version)
    {
        var chart = Load($$"""{ "version": 2, {{members}} }""");

        Assert.StartsWith($"{{\n  \"version\": {version},", Saved(chart), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\n\"kind\": \"seatMap\", \"map\": \"1 3\"", "the kind 'seatMap'")]
    [InlineData("\"kind\": \"free\",\n\"seatRanges\": []", "the key 'seatRanges'")]
    [InlineData("\"kind\": \"free\", \"labels\": {\n\"LIST\": null }", "the key 'list'")]
    [InlineData("\n\"kind\": \"measured\"", "the kind 'measured'")]
    [InlineData("\"kind\": \"free\", \"items\": [\n{ \"type\": \"desk\" }]", "the type 'desk'")]
    [InlineData("\"kind\": \"free\", \"items\": [\n{ \"type\": \"htable\", \"title\": \"Paris\" }]", "the key 'title'")]
    public void A_file_of_version_1_with_something_newer_is_told_to_raise_its_version(string members, string subject) =>
        Refused(
            "SIT108",
            () => Load($$"""{ "version": 1, {{members}} }"""),
            $"line 2: {subject} needs format version 2, but this room has version 1; write '\"version\": 2'"
        );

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
