using System.Text;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class SeatTableTests
{
    [Theory]
    [InlineData("label,x,y,Left/A1,0,0,yes/A2,1,0,no/A3,3,0,/B1,0,1,/B2,1,1,/B3,3,1,")]
    [InlineData(
        "\uFEFFReihe;Platz;X (m);Y (m);Left\r/A;1;1,2;2;WAHR\r/A;2;1,8;2;FALSCH\r/A;3;2,7;2;\r/B;1;1,2;2,9;\r/B;2;1,81;2,92;\r/B;3;2,7;2,9;\r/;;;;\r/"
    )]
    [InlineData("Hall 7//Seat\tpos_x\tpos_y\tLeft\tNote/B3\t3\t1\t0\tdraughty, cold/A1\t0\t0\t1/A2\t1\t0\t0/A3\t3\t0/B1\t0\t1/B2\t1\t1")]
    [InlineData("Row,Seat,X,Y,Left/A,1,,,TRUE/A,2,,,FALSE/A,3,3,,/B,1,,,/B,2,,,/B,3,3,,")]
    [InlineData(
        "sep=,/\"row\",\"seat\",\"x\",\"y\",\"tags\"/\"A\",\"A1\",\"-1,5\",\"0\",\"Left\"/A,A2,-0.5,0,/A,A3,1.5,0,/B,B1,-1.5,1,/B,B2,-0.5,1,/B,B3,1.5,1,"
    )]
    [InlineData("label|x_cm|y_cm|Left/A1|60|100|x/A2|120|100|/A3|240|100|/B1|60|190|/B2|120|190|/B3|240|190|")]
    [InlineData("label x y Left/B1 1 1 n/B2 2 1 n/B3 4 1 n/A1 1 2 y/A2 2 2 n/A3 4 2 n")]
    [InlineData("label,x,y,Left/B1,1000,30,/B2,1030,30,/B3,\"1,090.0\",30,/A1,1000,70,Yes/A2,1030,70,/A3,1090,70,")]
    [InlineData("row,seat,column,Left/A,1,1,x/B,1,1/A,2,2/B,2,2/A,3,4/B,3,4")]
    [InlineData("row,seat,x,y,Left/A,1.0,0.0,0.0,x/A,2.0,1.0,0.0/A,3.0,3.0,0.0/B,1.0,0.0,1.0/B,2.0,1.0,1.0/B,3.0,3.0,1.0")]
    [InlineData("row,seat,x,y,Left/A,1,0,0,x/A,2,1,0/A,3,3,0/B,1,0,1/B,2,1,1/B,3,3,1/Total,12,8,3")]
    [InlineData("label;x;y;Left/A1;0;0;x/A2;1;0/A3;3;0/B1;0;1/B2;1;1/B3;3;1/Summe:;;;1")]
    public void However_it_is_saved_a_table_gives_the_same_hall(string table)
    {
        var hall = Read(table);

        Assert.Equal(Places(SeatingChart.SeatMap("B1 B2 . B3\nA1 A2 . A3").Build()), Places(hall));
        Assert.Equal(["A1: Left"], hall.Seats.SelectMany(seat => seat.Tags.Select(tag => $"{seat.Label}: {tag}")));
    }

    [Fact]
    public void A_zone_that_is_called_Total_keeps_its_last_seat() =>
        Assert.Equal(3, Read("zone,label,x,y/North,A1,0,0/Total,B1,0,1/Total,B2,1,1").Seats.Count);

    [Fact]
    public void A_plan_in_pixels_is_drawn_as_on_a_screen_and_zones_tell_equal_labels_apart()
    {
        var hall = Read(
            "zone_name,row_number,seat_number,x,y,category/Stalls,1,1,40,25,VIP/Stalls,1,2,70,25,/Stalls,2,1,40,60,/Circle,1,1,40,130,"
        );

        var typed = SeatingChart.SeatMap("\"Stalls 1-1\",\"Stalls 1-2\"\n\"Stalls 2-1\"\n.\n\"Circle 1-1\"").FrontAtTop(true).Build();
        Assert.Equal(typed.Render(), hall.Render());
        Assert.Equal("Stalls 1-1", Assert.Single(hall.Seats, seat => seat.Tags.Contains("VIP")).Label);
    }

    [Theory]
    [InlineData("flag", "W", "D", "T", "wheelchair")]
    [InlineData("Condition", "WHEELCHAIR", "DEFECT", "NO_TABLE", "WHEELCHAIR")]
    [InlineData("Broken", "no", "yes", "TRUE", null)]
    [InlineData("Usable", "x", "", "", null)]
    public void A_seat_that_cannot_be_used_is_blocked(string header, string first, string second, string third, string? tag)
    {
        var hall = Read($"label,x,y,{header}/\"1, 1\",0,0,{first}/\"1, 2\",1,0,{second}/\"1, 3\",2,0,{third}");

        Assert.Equal([false, true, true], hall.Seats.Select(seat => seat.IsBlocked));
        Assert.Equal(tag, hall.Seats.SelectMany(seat => seat.Tags).SingleOrDefault());
    }

    [Theory]
    [InlineData(0.55, 0.9, 0, 0)]
    [InlineData(0.55, 0.9, 0.5, 0)]
    [InlineData(1.5, 1.25, 0, 0)]
    [InlineData(0.55, 0.9, 0, 9)]
    [InlineData(0.55, 0.9, 0.5, 30)]
    [InlineData(30, 36, 0, 500)]
    public void Rows_and_aisles_outlast_a_stagger_a_bend_and_small_errors(double pitch, double rowPitch, double stagger, double radius)
    {
        var random = new Random(1);
        var table = new StringBuilder("label,x,y");
        for (var row = 0; row < 8; row++)
        {
            for (var seat = 0; seat < 18; seat++)
            {
                // Three blocks of six, with aisles of one and a half seats.
                var along = pitch * (seat - 10 + (1.5 * (seat / 6)) + (stagger * (row % 2)) + (0.06 * random.NextDouble()));
                var distance = radius + (rowPitch * (row + (0.06 * random.NextDouble())));
                var (x, y) =
                    radius == 0 ? (along, distance) : (distance * Math.Sin(along / distance), distance * Math.Cos(along / distance));
                table.Append(FormattableString.Invariant($"/{(char)('A' + row)}{seat + 1},{x:F3},{y:F3}"));
            }
        }

        var hall = Read(table.ToString());

        Assert.Equal(8, hall.Rows);
        Assert.All(hall.Seats, seat =>
        {
            var number = int.Parse(seat.Label[1..], provider: null);
            var beside = new[] { number - 1, number + 1 }.Where(other => other > 0 && (other - 1) / 6 == (number - 1) / 6);
            Assert.Equal('H' - seat.Label[0] + 1, seat.Row);
            Assert.Equal(
                beside.Select(other => $"{seat.Label[0]}{other}").Order(),
                seat.Neighbors.Where(other => other.Row == seat.Row).Select(other => other.Label).Order()
            );
        });
    }

    [Fact]
    public void Any_scatter_of_seats_gives_each_a_cell_of_its_own()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var points = Enumerable.Range(0, 1 + (seed * 3)).Select(_ => (X: random.Next(25), Y: random.Next(25))).Distinct().ToList();
            var lines = points.Select((point, index) => $"/S{index},{(point.X * 30) + random.Next(9)},{(point.Y * 30) + random.Next(9)}");

            Assert.Equal(points.Count, Read("label,x,y" + string.Concat(lines)).Seats.Count);
        }
    }

    [Theory]
    [InlineData("SIT108", "A1,A2/B1,B2", "line 1: this is no seat table")]
    [InlineData("SIT108", "label,x/A1,1", "line 1: the table has no column that says in which row")]
    [InlineData("SIT108", "label,x,y", "line 1: the table has no seats")]
    [InlineData("SIT108", "label,x,y/A1,1,1/,2,1", "line 3: this seat has no label under 'label'")]
    [InlineData("SIT108", "label,x,y/A1,1,5,2,5", "line 2: the line has more cells than the 3 headers; put a cell with a comma")]
    [InlineData("SIT108", "label,x,y//A1,left,1", "line 3: under 'x', 'left' is no position")]
    [InlineData("SIT108", "label,x,y/A1,NaN,1", "line 2: under 'x', 'NaN' is no position")]
    [InlineData("SIT108", "label,x,y/A1,1,1/A2,2,1/A3,1,1", "line 4: seat A3 is where seat A1 of line 2 is")]
    [InlineData("SIT108", "label,x,y/A1,30,9/A2,60,9/A3,90,9/A4,120,9/A5,150,", "line 6: this seat has no number under 'y'")]
    [InlineData("SIT108", "label,x,y,Left/A1,1,1,yes/A2,2,1,yse", "line 3: under 'Left', 'yse' is neither yes nor no")]
    [InlineData("SIT039", "label,x,y/A1,1,1/a1,2,1", "line 3: the label 'a1' is already on line 2")]
    [InlineData("SIT044", "label,x,y/\"A1,1,1", "line 2: the quote")]
    public void An_error_has_its_line(string id, string table, string words) => Refused(id, () => Read(table), words);

    [Fact]
    public void A_file_is_named_in_an_error_and_the_hall_is_saved_like_any_other()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("seats.csv"), "label\tx\ty\tLeft\nBox \"1\"\t1\t1\tyes\nÖ2\t2\t1", Encoding.Unicode);
        File.WriteAllText(folder.PathOf("empty.csv"), "");

        SeatingChart.SeatTable(folder.PathOf("seats.csv")).Title("Hall").Build().Save(folder.PathOf("hall.json"));

        var loaded = SeatingChart.Load(folder.PathOf("hall.json"));
        Assert.Equal([("Box \"1\"", 1), ("Ö2", 0)], loaded.Seats.Select(seat => (seat.Label, seat.Tags.Count)));
        Refused("SIT108", () => SeatingChart.SeatTable(folder.PathOf("empty.csv")).Build(), "empty.csv, line 1");
    }

    private static SeatingChart Read(string table) =>
        SeatingChart.SeatTable(new MemoryStream(Encoding.UTF8.GetBytes(table.Replace('/', '\n')))).Build();

    private static IEnumerable<string> Places(SeatingChart chart) => chart.Seats.Select(seat => $"{seat.Label} {seat.Column} {seat.Row}");
}
