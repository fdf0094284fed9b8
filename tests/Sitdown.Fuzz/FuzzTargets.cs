using System.Runtime.CompilerServices;
using System.Text;
using Sitdown.Exams;

namespace Sitdown.Fuzz;

/// <summary>
/// Each parser, with what must hold for any input: it is refused with the documented exception, or it survives a round trip.
/// </summary>
public static class FuzzTargets
{
    // Larger rooms are valid, but too slow to draw thousands of times.
    private const int MostCellsToDraw = 400;

    public static void Run(string target, byte[] input)
    {
        Action run = target switch
        {
            "values" => () => Values(Encoding.UTF8.GetString(input)),
            "floor-plan" => () =>
                Use(SeatingChart.FloorPlan(Encoding.UTF8.GetString(input)).Legend('R', new LegendOptions { Round = true }).Build()),
            "seat-map" => () => SeatMap(Encoding.UTF8.GetString(input)),
            "outline" => () => Outline(Encoding.UTF8.GetString(input)),
            "room" => () => Use(SeatingChart.Load(new MemoryStream(input))),
            "seat-table" => () => Use(SeatingChart.SeatTable(new MemoryStream(input)).Build()),
            "plan" => () => Plan(input),
            "schedule" => () => Schedule(input),
            "timetable" => () => Require(ExamPaper.Load(new MemoryStream(input)).All(paper => paper.End > paper.Start)),
            "roster" => () => RosterTargets.Any(input),
            "roster-html" => () => RosterTargets.WebPage(input),
            "roster-ods" => () => RosterTargets.OpenDocument(input),
            "roster-xlsx" => () => RosterTargets.StrictWorkbook(input),
            "font" => () => Font(input),
            "image" => () => Image(input),
            _ => throw new ArgumentOutOfRangeException(nameof(target), target, "There is no such target."),
        };
        OrRefused(run);
    }

    private static void Values(string text)
    {
        RoundTrip(text, ChartLength.Parse);
        RoundTrip(text, ChartSides.Parse);
        RoundTrip(text, ChartColor.Parse);
        RoundTrip(text, ChartStroke.Parse);
        OrRefused(() =>
            SeatingChart
                .FloorPlan("oo")
                .ColumnWidths(text)
                .Page(new PageSetup { Paper = text, Footer = text })
                .Labels(new LabelOptions { Format = text, SkipLetters = text })
                .TextStyle(
                    ChartPart.Chart,
                    new TextStyle
                    {
                        Features = text,
                        TopEdge = text,
                        Lang = text,
                        Script = text,
                    }
                )
                .Build()
        );
    }

    private static void RoundTrip<T>(string text, Func<string, T> parse)
        where T : struct
    {
        T? value = null;
        OrRefused(() => value = parse(text));
        Require(value is not { } parsed || Equals(Accepted(() => parse(parsed.ToString()!)), parsed));
    }

    /// <summary>After a form feed, the input may go on with a range of seats and then a list of labels.</summary>
    private static void SeatMap(string text)
    {
        var parts = text.Split('\f');
        var chart = SeatingChart.SeatMap(parts[0]).Build();
        Require(chart.Seats.DistinctBy(seat => seat.Label, StringComparer.OrdinalIgnoreCase).Count() == chart.Seats.Count);
        Require(chart.Seats.All(seat => !string.IsNullOrWhiteSpace(seat.Label)));
        Use(chart);
        if (parts.Length > 1)
        {
            Use(SeatingChart.SeatMap(parts[0]).SeatRange(parts[1], new SeatRangeOptions { Blocked = true }).Build());
        }

        if (parts.Length > 2)
        {
            Use(SeatingChart.FloorPlan("oo.o").Labels(new LabelOptions { List = parts[2] }).Build());
        }
    }

    /// <summary>Whatever the walls, what is set out in them can be walked to and stands clear of the door.</summary>
    private static void Outline(string corners)
    {
        var room = SeatingChart.Measured(12, 9).Outline(corners).Door(RoomSide.Left).Build();
        Use(room);
        OrRefused(() => Use(SeatingChart.RoomLayout(room).Desk(new DeskOptions { Against = RoomSide.Back }).Build()));
        var furnished = SeatingChart.RoomLayout(room).Furnish(new FurnishOptions()).Build();
        Require(furnished.Inspect().Count == 0);
        Use(furnished);
    }

    private static void Use(SeatingChart chart)
    {
        var saved = Bytes(chart.Save);
        Require(saved.SequenceEqual(Bytes(Accepted(() => SeatingChart.Load(new MemoryStream(saved))).Save)));
        if ((long)chart.Columns * chart.Rows <= MostCellsToDraw)
        {
            Require(chart.ToString().Length > 0);
            chart.Render(Stream.Null, new ChartRenderOptions { Fonts = FontLibrary.Bundled, OnWarning = _ => { } });
        }
    }

    private static void Plan(byte[] input)
    {
        var plan = SeatingPlan.Load(new MemoryStream(input));
        var saved = Bytes(stream => plan.Save(stream));
        Require(Accepted(() => SeatingPlan.Load(new MemoryStream(saved))).ToString() == plan.ToString());
    }

    private static void Schedule(byte[] input)
    {
        var week = ExamSchedule.Load(new MemoryStream(input));
        var saved = Bytes(stream => week.Save(stream));
        var again = Accepted(() => ExamSchedule.Load(new MemoryStream(saved)));
        Require(saved.SequenceEqual(Bytes(stream => again.Save(stream))));
        Require(again.Sittings.Count == week.Sittings.Count);
    }

    private static void Font(byte[] input)
    {
        var font = FontInfo.Load(input);
        _ = (
            font.Names.FullName,
            font.Metrics.Ascender,
            font.Scripts.Count,
            font.Languages.Count,
            font.Features.Count,
            font.Coverage.Count,
            font.Covers("Ada")
        );
    }

    private static void Image(byte[] input)
    {
        var photo = ChartImage.FromBytes(PngChecksums.Mended(input));
        var chart = SeatingChart.FloorPlan("o").Seat("A1", new SeatOptions { Photo = photo }).Build();
        Require(photo.Equals(Accepted(() => SeatingChart.Load(new MemoryStream(Bytes(chart.Save)))).Seats[0].Photo));
        Require(Accepted(() => chart.Render(new ChartRenderOptions { Fonts = FontLibrary.Bundled })).Length > 0);
    }

    private static byte[] Bytes(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }

    private static void OrRefused(Action act)
    {
        try
        {
            act();
        }
        catch (Exception exception) when (IsRefusal(exception))
        {
            Require(exception.Message.Length > 0);
        }
    }

    /// <summary>What Sitdown wrote itself must not be refused.</summary>
    private static T Accepted<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (IsRefusal(exception))
        {
            throw new InvalidOperationException("Sitdown refused its own output.", exception);
        }
    }

    private static bool IsRefusal(Exception exception) => exception is SeatingChartException or SeatingPlanException or RosterException;

    private static void Require(bool condition, [CallerArgumentExpression(nameof(condition))] string claim = "")
    {
        if (!condition)
        {
            throw new InvalidOperationException("This does not hold: " + claim);
        }
    }
}
