using System.Text;
using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.ChartAssert;
using static Sitdown.Tests.Layout.FullRooms;

namespace Sitdown.Tests.Layout;

/// <summary>Photos, notes and badges.</summary>
public class SeatDetailTests
{
    private static readonly ChartImage Portrait = ChartImage.Load(Repo.PathOf("samples/Gallery/portraits/1.png"));

    private static readonly SeatOptions Siobhan = new()
    {
        Name = "Siobhán",
        Note = "shiv-AWN",
        Badges = ["EAL", "Helper"],
        Photo = Portrait,
    };

    public static TheoryData<string> Kinds => ["simple", "plan", "round", "map", "measured"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_kind_of_chart_shows_them_under_a_larger_name_and_none_touches_another(string kind)
    {
        var pdf = WithSiobhan(RoomOf(kind)).Render();

        var texts = SeatInk.Find(pdf, ["Siobhán", "shiv-AWN", "EAL", "Helper"]);
        Area[] all = [Assert.Single(SeatInk.Pictures(pdf)), .. texts.Select(text => text.Ink)];
        Assert.All(texts.Skip(1), detail => Assert.True(detail.Size < texts[0].Size && detail.Ink.Y > texts[0].Ink.Bottom));
        Assert.All(all, one => Assert.Single(all, other => other.Overlaps(one)));
    }

    [Fact]
    public void A_class_with_some_photos_missing_lines_up_inside_its_desks()
    {
        var room = Hall(4, 8).Build();
        var chart = room.WithSeats(room.Seats.Select((seat, number) => (seat.Label, Pupil(number))).ToDictionary());
        var sheet = chart.Drawn();

        var photos = SeatInk.Pictures(chart.Render());
        Assert.Equal(24, photos.Count);
        Assert.Single(photos.Select(photo => Math.Round(photo.Height, 1)).Distinct());
        Assert.Equal(4, photos.Select(photo => Math.Round(photo.Y, 1)).Distinct().Count());
        Assert.All(sheet.Phrases, phrase => Assert.Single(sheet.Outlines, desk => desk.Contains(phrase.Ink)));
        var firstLines = sheet
            .Outlines.Select(desk => (Desk: desk, Line: sheet.Phrases.First(phrase => desk.Contains(phrase.Ink))))
            .ToList();
        var common = firstLines.Max(seat => seat.Line.Size);
        var offsets = firstLines.Where(seat => seat.Line.Size == common).Select(seat => seat.Line.Baseline - seat.Desk.Y).ToList();
        Assert.InRange(offsets.Count, 24, 32);
        Assert.InRange(offsets.Max() - offsets.Min(), 0, 0.1);

        static SeatOptions Pupil(int number) =>
            new()
            {
                Name = Name(number),
                Note = number % 3 == 0 ? "shiv-AWN" : null,
                Badges = number % 5 == 0 ? ["EAL"] : null,
                Photo = number % 4 == 0 ? null : Portrait,
            };
    }

    [Fact]
    public void Each_part_takes_a_style()
    {
        var room = RoomOf("plan")
            .TextStyle(ChartPart.Note, new TextStyle { Fill = "#aa0000" })
            .BlockStyle(ChartPart.Badge, new BlockStyle { Fill = "#00bb00" })
            .BlockStyle(ChartPart.Photo, new BlockStyle { Stroke = "1pt #0000cc" });

        var sheet = WithSiobhan(room).Drawn();

        Assert.Equal("#aa0000", sheet["shiv-AWN"].Fill);
        Assert.Equal(2, sheet.Shapes.Count(shape => shape.Fill == "#00bb00"));
        Assert.Single(sheet.Shapes, shape => shape.Stroke == "#0000cc");
    }

    [Fact]
    public void The_parts_of_a_measured_room_take_styles()
    {
        var sheet = SeatingChart
            .Measured(4, 3)
            .Desk(
                new DeskOptions
                {
                    X = 2,
                    Y = 1.5,
                    Title = "Paris",
                },
                "Ada"
            )
            .TextStyle(ChartPart.TableTitle, new TextStyle { Fill = "#aa0000" })
            .BlockStyle(ChartPart.Chair, new BlockStyle { Fill = "#00bb00" })
            .BlockStyle(ChartPart.Wall, new BlockStyle { Stroke = "5pt #0000cc" })
            .Drawn();

        Assert.Equal("#aa0000", sheet["Paris"].Fill);
        Assert.Contains(sheet.Shapes, shape => shape.Fill == "#00bb00");
        Assert.Contains(sheet.Shapes, shape => shape is { Stroke: "#0000cc", StrokeWidth: 5 });
    }

    [Fact]
    public void They_leave_with_the_name_and_stay_through_other_changes()
    {
        var chart = WithSiobhan(RoomOf("plan"));

        var replaced = chart.WithSeat("A1", "Bo").Seats[0];
        var tagged = chart.WithSeats(new Dictionary<string, SeatOptions> { ["A1"] = new() { Tags = ["left"] } }).Seats[0];

        Assert.True(replaced is { Note: null, Badges: [], Photo: null });
        Assert.True(tagged is { Name: "Siobhán", Note: "shiv-AWN", Badges: ["EAL", "Helper"], Photo: not null, Tags: ["left"] });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_saved_chart_keeps_them(string kind)
    {
        var chart = WithSiobhan(RoomOf(kind));

        Assert.Equal(chart.Render(), SeatingChart.Load(new MemoryStream(chart.ToJson())).Render());
    }

    [Fact]
    public void A_damaged_photo_in_a_room_file_names_its_seat()
    {
        var json = """{ "version": 2, "kind": "floorPlan", "plan": "oo", "seats": [{ "label": "A2", "photo": "AAAAAAAA" }] }""";

        Refused("SIT112", () => SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(json))), "seat A2");
    }

    [Fact]
    public void A_letter_that_no_font_has_is_reported_in_a_note_and_in_a_badge()
    {
        var chart = RoomOf("plan").Seat("A1", new SeatOptions { Note = "王", Badges = ["明"] }).Build();

        var found = chart.Inspect(new ChartRenderOptions { Fonts = FontLibrary.Bundled });

        Assert.Collection(
            found,
            note => Assert.StartsWith("the note of seat A1", note.Message, StringComparison.Ordinal),
            badge => Assert.StartsWith("a badge of seat A1", badge.Message, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void WithSeats_refuses_a_wrong_label_a_wrong_style_and_a_seat_stated_twice()
    {
        var room = RoomOf("plan").Build();

        Refused("SIT038", () => room.WithSeats(new Dictionary<string, SeatOptions> { ["Z9"] = Siobhan }), "Z9");
        Refused("SIT030", () => room.WithSeats(new Dictionary<string, SeatOptions> { ["A1"] = new() { Style = "x" } }), "'x'");
        var twice = new Dictionary<string, SeatOptions> { ["A1"] = Siobhan, ["a1"] = Siobhan };
        Assert.Contains("twice", Assert.Throws<SeatingChartException>(() => room.WithSeats(twice)).Message, StringComparison.Ordinal);
    }

    private static SeatingChart WithSiobhan(ChartBuilder room)
    {
        var chart = room.Build();
        return chart.WithSeats(new Dictionary<string, SeatOptions> { [chart.Seats[0].Label] = Siobhan });
    }

    private static ChartBuilder RoomOf(string kind) =>
        kind switch
        {
            "simple" => SeatingChart.Simple().Row(["", "Bo"], ["Cy", "Di"]),
            "plan" => SeatingChart.FloorPlan("AA.oo"),
            "round" => SeatingChart.Free(2, 2).RoundTable("", "Bo", "Cy", "Di"),
            "map" => SeatingChart.SeatMap("B1 B2 B3\nA1 A2 A3"),
            _ => SeatingChart.Measured(4, 3).Desk(new DeskOptions { X = 2, Y = 1.5 }, "", "Bo"),
        };
}
