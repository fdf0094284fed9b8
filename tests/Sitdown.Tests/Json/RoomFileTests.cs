using System.Text;
using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Json;

public class RoomFileTests
{
    private const string Plain = """
        {
          "version": 3,
          "kind": "free",
          "columns": 3,
          "title": "Café",
          "items": [
            { "type": "htable", "names": ["Zoë", { "text": "Bo", "bold": true }] },
            { "type": "vtable", "span": 2, "id": "Window" }
          ]
        }

        """;

    public static TheoryData<string> HandEdits =>
        [
            Plain.ReplaceLineEndings("\r\n"),
            "// Room 1\r" + Plain.ReplaceLineEndings("\r"),
            Edit("\"columns\": 3,", "/* wide */ \"COLUMNS\": 3.0, \"rows\": null, \"$schema\": \"room-1.schema.json\", // enough"),
            Edit("\"Window\" }", "\"Window\", },"),
            Edit("\"htable\"", "\"HTable\""),
            Edit("Zoë", "Zo\\u00eb"),
        ];

    [Fact]
    public void A_saved_file_is_readable() =>
        Assert.Equal(
            Plain,
            Saved(
                SeatingChart
                    .Free(3)
                    .Title("Café")
                    .HTable("Zoë", ChartText.Bold("Bo"))
                    .VTable(new TableOptions { Id = "Window", Span = 2 })
                    .Build()
            )
        );

    [Fact]
    public void Any_chart_saved_and_loaded_renders_to_the_same_bytes_and_saves_the_same_file() =>
        Assert.All(RandomCharts.Take(300), chart =>
        {
            var loaded = Load(Saved(chart));

            Assert.Equal(chart.Facts(), loaded.Facts());
            Assert.Equal(chart.Render(), loaded.Render());
            Assert.Equal(Saved(chart), Saved(loaded));
        });

    [Theory]
    [InlineData("simple", "B1: Tom|B2: Katja|B3: Maja|B4: Ada|B5: Bo|A1: Teacher")]
    [InlineData("free", "C1: Felix|C2: Sophie|C3|C4: Ida|C5: Jo|C6: Kai|B1: Pathi|B2: Lu|B3|A1|A2")]
    [InlineData("floor-plan", "2-6|2-5: Zoë|2-4|2-3|2-2|2-1|1-2|1-1: Ada")]
    public void A_file_of_format_version_1_opens_whole(string name, string seats)
    {
        var path = Repo.PathOf($"tests/Sitdown.Tests/Json/version-1/{name}.json");
        var chart = SeatingChart.Load(path);

        Assert.Equal(seats, string.Join('|', chart.Seats));
        Assert.Equal(KeptRooms.SavedAgain(path), Saved(chart));
        Assert.NotEmpty(chart.Drawn().Texts);
    }

    [Theory]
    [MemberData(nameof(HandEdits))]
    public void A_file_may_be_edited_by_hand(string json) => Assert.Equal(Plain, Saved(Load(json)));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void A_byte_order_mark_gives_the_encoding(string name) =>
        Assert.Equal(Plain, Saved(SeatingChart.Load(new MemoryStream(Encoding.GetEncoding(name).GetBytes("\uFEFF" + Plain)))));

    [Fact]
    public void A_file_in_a_legacy_encoding_is_not_guessed_at() =>
        Refused("SIT108", () => SeatingChart.Load(new MemoryStream(Encoding.Latin1.GetBytes(Plain))), "line 5", "UTF-8");

    [Theory]
    [InlineData("\"span\"", "\"spam\"", "SIT108", "line 8: a VTable has no key 'spam'; did you mean 'span'?")]
    [InlineData("\"columns\": 3", "\"columns\": 3, \"Columns\": 4", "SIT108", "line 4: the key 'Columns' stands twice")]
    [InlineData("\"columns\": 3", "\"columns\": \"three\"", "SIT108", "line 4: columns must be a whole number")]
    [InlineData("\"columns\": 3,", "\"columns\": 3", "SIT108", "line 5: the JSON is cut short or malformed")]
    [InlineData("\"version\": 3,", "\"version\": 4, \"future\": 1,", "SIT109", "line 2: the file has format version 4")]
    [InlineData("\"version\": 3,", "", "SIT108", "line 1: this is not a room file")]
    [InlineData("\"vtable\"", "\"vtabel\"", "SIT032", "line 8: type cannot be 'vtabel'; did you mean 'vtable'?")]
    [InlineData("\"columns\": 3", "\"columns\": 1", "SIT001", "line 7: the table of 'Zoë' needs columns 1 to 2")]
    [InlineData("\"span\": 2", "\"column\": 2, \"row\": 1", "SIT002", "line 7: ")]
    [InlineData("\"columns\": 3", "\"fontSize\": 12", "SIT004", "line 4: FontSize: '12' has no unit")]
    public void A_mistake_is_reported_with_its_line(string from, string to, string id, string words) =>
        Refused(id, () => Load(Edit(from, to)), words);

    [Fact]
    public void A_mistake_in_a_plan_is_reported_on_the_line_of_its_character()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("lab.json", "{ \"version\": 1, \"kind\": \"floorPlan\", \"plan\": [\n\"oo\",\n\"o?\"\n] }");

        Refused("SIT034", () => SeatingChart.Load(path), "lab.json, line 3: ");
    }

    [Fact]
    public void Any_name_comes_back_as_it_was()
    {
        string[] names = ["a\0b", "\u2028x\u0085", "half \ud800", "😀 \"q\" \\n /", "tab\there\r\n", "*Ada*, Jr."];
        var chart = SeatingChart.FloorPlan("oooooo").Build().WithNames(names);

        Assert.Equal(names, Load(Saved(chart)).Seats.Select(seat => seat.Name), StringComparer.Ordinal);
    }

    [Fact]
    public void A_name_that_was_replaced_is_not_in_the_file()
    {
        var charts = new[]
        {
            SeatingChart.Simple().Row(["Secret", ""]),
            SeatingChart.Free().HTable("Secret", ""),
            SeatingChart.FloorPlan("oo").Seat("A1", new SeatOptions { Name = "Secret" }),
        };

        Assert.All(charts, chart =>
            Assert.DoesNotContain("Secret", Saved(chart.Build().WithSeat("A1", "Ada").WithSeat("A2", "Bo")), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Saving_replaces_a_file_and_leaves_no_other()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("room.json", new string('x', 5000));

        Load(Plain).Save(path);

        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal(Plain, File.ReadAllText(path));
    }

    [Fact]
    public void A_damaged_file_loads_or_is_refused_clearly()
    {
        var random = new Random(5);
        var files = RandomCharts.Take(20).Select(chart => chart.ToJson()).ToList();
        for (var round = 0; round < 5000; round++)
        {
            var bytes = files[round % files.Count].ToArray();
            bytes[random.Next(bytes.Length)] = "019-\"[]{},:\\ xn\n\0"u8[random.Next(17)];
            var failure = Record.Exception(() =>
                SeatingChart.Load(new MemoryStream(bytes, 0, round % 10 == 0 ? random.Next(bytes.Length) : bytes.Length))
            );
            Assert.True(
                failure is null || (failure is SeatingChartException && failure.Message.Contains(": line ", StringComparison.Ordinal)),
                $"Round {round}: {failure}"
            );
        }
    }

    private static string Edit(string from, string to) => Plain.Replace(from, to, StringComparison.Ordinal);

    private static SeatingChart Load(string json) => SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    private static string Saved(SeatingChart chart)
    {
        using var stream = new MemoryStream();
        chart.Save(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
