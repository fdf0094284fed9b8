using System.Text;

namespace Sitdown.Limits.Tests;

public class ChartLimitTests
{
    [Fact]
    public void A_room_at_the_limits_is_built_saved_and_loaded()
    {
        var room = SeatingChart
            .Free(2000, 2000)
            .GroupTable(
                new TableOptions
                {
                    Columns = 500,
                    Rows = 500,
                    Column = 1501,
                    Row = 1501,
                }
            )
            .Build();
        using var file = new MemoryStream();

        room.WithNames(Enumerable.Range(0, 250_000).Select(number => $"N{number}")).Save(file);
        file.Position = 0;
        var last = SeatingChart.Load(file).Seats[^1];

        Assert.Equal(("N249999", 2000, 2000), (last.Name, last.Column, last.Row));
    }

    [Fact]
    public void Too_many_columns_or_rows()
    {
        var (wide, high) = (new string('o', 2001), string.Concat(Enumerable.Repeat("o\n", 1_000_000)));

        Refusal.Expect(SeatingChart.Free(int.MaxValue).Build, "from 1 to 2000");
        Refusal.Expect(SeatingChart.Free().Empty(65536, 65536).Build, "from 1 to 2000");
        Refusal.Expect(SeatingChart.Free(1).Empty(1, 2000).Empty().Build, "more than 2000 rows");
        Refusal.Expect(
            SeatingChart
                .Simple()
                .Row(
                    new ChartText[2001]
                        .Select<ChartText, ChartText[]>(name => [name])
                        .ToArray()
                )
                .Build,
            "more than 2000 columns"
        );
        Refusal.Expect(SeatingChart.FloorPlan(wide).Build, "more than 2000 columns");
        Refusal.Expect(SeatingChart.FloorPlan(high).Build, "more than 2000 rows");
    }

    [Fact]
    public void Too_many_seats()
    {
        Refusal.Expect(
            SeatingChart.Free(2000).GroupTable(new TableOptions { Columns = 2000, Rows = 2000 }).Build,
            "more than 250000 seats"
        );
        Refusal.Expect(
            SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', 2000), 2000))).Build,
            "more than 250000 seats",
            megabytes: 128
        );
        Refusal.Expect(SeatingChart.Free().RoundTable(new TableOptions { Seats = 101 }).Build, "from 1 to 100");
    }

    [Fact]
    public void A_seat_map_at_the_limit_is_built()
    {
        var hall = SeatingChart.SeatMap(SeatMapOf(500, 500)).Build();

        Assert.Equal((250_000, "499/499"), (hall.Seats.Count, hall.Seats[^1].Label));
    }

    [Fact]
    public void Too_large_a_seat_map()
    {
        var dots = string.Join('\n', Enumerable.Repeat(string.Join(' ', Enumerable.Repeat('.', 2000)), 2000));

        Refusal.Expect(SeatingChart.SeatMap(SeatMapOf(2001, 1)).Build, "more than 2000 columns");
        Refusal.Expect(SeatingChart.SeatMap(SeatMapOf(1, 2001)).Build, "more than 2000 rows");
        Refusal.Expect(SeatingChart.SeatMap("A1" + new string('\t', 1_000_000) + "A2").Build, "more than 2000 columns");
        Refusal.Expect(SeatingChart.SeatMap("A1\nB1" + new string('\n', 1_000_000) + "C1").Build, "more than 2000 rows");
        Refusal.Expect(SeatingChart.SeatMap(new string('a', 10_001)).Build, "the limit is 10000");
        Refusal.Expect(SeatingChart.SeatMap(SeatMapOf(501, 500)).Build, "more than 250000 seats", megabytes: 256);
        Refusal.Expect(SeatingChart.SeatMap(dots).Build, "more than 250000 seats", megabytes: 256);
    }

    [Fact]
    public void Ranges_name_no_more_than_a_million_seats()
    {
        ChartBuilder Ranges(int count) =>
            Enumerable
                .Range(0, count)
                .Aggregate(SeatingChart.SeatMap(SeatMapOf(2000, 1)), (hall, _) =>
                    hall.SeatRange("0/0-0/1999", new SeatRangeOptions { Blocked = true })
                );

        Assert.True(Ranges(500).Build().Seats[^1].IsBlocked);
        Refusal.Expect(Ranges(501).Build, "more than 1000000 seats in all", megabytes: 64);
    }

    [Fact]
    public void Names_without_end()
    {
        var desk = SeatingChart.FloorPlan("o").Build();

        Refusal.Expect(() => desk.WithNames(Enumerable.Repeat("Ada", int.MaxValue)), "1 empty seat", megabytes: 64);
    }

    [Fact]
    public void Too_long_a_text()
    {
        var (desk, name) = (SeatingChart.FloorPlan("o").Build(), new string('a', 10_001));

        Refusal.Expect(() => desk.WithNames([name]), "the limit is 10000");
        Refusal.Expect(() => desk.WithTitle(name), "the limit is 10000");
        Refusal.Expect(SeatingChart.Simple().Row([name]).Build, "the limit is 10000");
        Assert.NotEmpty(SeatingChart.FloorPlan("o").Fit(NameFit.Shrink).Build().WithNames([name[1..]]).Render());
    }

    [Fact]
    public void Too_long_a_length()
    {
        Refusal.Expect(SeatingChart.Simple().Page(new PageSetup { Width = "201in" }).Build, "at most 200in");
        Refusal.Expect(SeatingChart.Simple().FontSize("1001em").Build, "at most 1000em");
    }

    [Fact]
    public void No_more_than_a_hundred_errors_are_collected()
    {
        var builder = Enumerable
            .Range(0, 10_000)
            .Aggregate(SeatingChart.Free(), (chart, _) => chart.HTable(new TableOptions { Column = 1, Row = 1 }));

        Assert.Equal(100, Assert.Throws<SeatingChartException>(builder.Build).Diagnostics.Count);
    }

    [Fact]
    public void Too_large_a_room_file()
    {
        using var folder = new ScratchFolder();
        using (var file = File.Create(folder.PathOf("huge.json")))
        {
            file.SetLength(65 << 20);
        }

        var values = new MemoryStream(Encoding.ASCII.GetBytes("[" + string.Concat(Enumerable.Repeat("{},", 2_000_000)) + "0]"));
        var nested = new MemoryStream(Encoding.ASCII.GetBytes(new string('[', 100_000)));

        Refusal.Expect(() => SeatingChart.Load(folder.PathOf("huge.json")), "larger than 64 MB");
        Refusal.Expect(() => SeatingChart.Load(new EndlessStream("{"u8, " "u8)), "larger than 64 MB", megabytes: 160);
        Refusal.Expect(() => SeatingChart.Load(values), "more than 2000000 values", megabytes: 256);
        Refusal.Expect(() => SeatingChart.Load(nested), "nested more than 64 deep");
    }

    [Fact]
    public void A_chart_whose_file_could_not_be_loaded_again_is_not_saved()
    {
        var chart = SeatingChart
            .Free(100)
            .GroupTable(new TableOptions { Columns = 100, Rows = 100 })
            .Build()
            .WithNames(Enumerable.Repeat(new string('a', 10_000), 10_000));

        Refusal.Expect(
            () =>
            {
                chart.Save(Stream.Null);
                return null;
            },
            "could not be loaded again",
            megabytes: 200
        );
    }

    [Fact]
    public void Too_large_a_picture()
    {
        var chart = SeatingChart.FloorPlan("o").Page(new PageSetup { Paper = "a0" }).Build();

        Refusal.Expect(() => chart.Render(new ChartRenderOptions { Format = ChartFormat.Png, Dpi = 1200 }), "Dpi");
        Refusal.Expect(() => chart.Render(new ChartRenderOptions { Format = ChartFormat.Png, Dpi = 400 }), "150");
        Refusal.Expect(() => chart.Render(new ChartRenderOptions { Format = ChartFormat.Png, Dpi = 10_001 }), "10");
    }

    private static string SeatMapOf(int columns, int rows)
    {
        string Line(int row) => string.Join('\t', Enumerable.Range(0, columns).Select(column => $"{row}/{column}"));
        return string.Join('\n', Enumerable.Range(0, rows).Select(Line));
    }
}
