using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class FloorPlanTests
{
    [Fact]
    public void Letters_form_tables_and_legends_explain_them()
    {
        var lab = SeatingChart
            .FloorPlan("AA.AA.oo\nBB.BB.oo\nAA.AA.xW\n...TT...")
            .Legend('T', new LegendOptions { Fixture = "Teacher" })
            .Legend('W', new LegendOptions { Tags = ["wheelchair"] })
            .Build();

        Assert.Equal((8, 4, 18, 12), (lab.Columns, lab.Rows, lab.Seats.Count, lab.Tables.Count));
        Assert.Equal("A5", Assert.Single(lab.Seats, seat => seat.IsBlocked).Label);
        Assert.Equal("A6", Assert.Single(lab.Seats, seat => seat.Tags.Contains("wheelchair")).Label);
        Assert.Equal(["Teacher"], lab.Drawn().Texts);
    }

    [Theory]
    [InlineData("Aa", 2)]
    [InlineData("A.\n.A", 2)]
    [InlineData("OO", 1)]
    [InlineData("11\n11", 1)]
    [InlineData("ÄÄ o", 2)]
    public void Only_cells_of_one_sign_that_share_an_edge_are_joined(string plan, int tables) =>
        Assert.Equal(tables, SeatingChart.FloorPlan(plan).Build().Tables.Count);

    [Theory]
    [InlineData("AA.o\r\nB\r\n\r\no")]
    [InlineData("AA o\rB   \r.\ro")]
    [InlineData("\n  \nAA.o\nB\n\no\n\n")]
    public void Line_ends_short_lines_and_blank_lines_round_the_plan_change_nothing(string plan) =>
        Assert.Equal(SeatingChart.FloorPlan("AA.o\nB...\n....\no...").Build().Render(), SeatingChart.FloorPlan(plan).Build().Render());

    [Theory]
    [InlineData("AA\nA.", "SIT033", "column 1, row 2")]
    [InlineData(".A\nAA", "SIT033", "column 1, row 2")]
    [InlineData("AAA\nA.A\nAAA", "SIT033", "column 1, row 2")]
    [InlineData("o\to", "SIT034", "a tab at column 2, row 1")]
    [InlineData("oo\no##", "SIT034", "'#' (U+0023) at column 2, row 2")]
    [InlineData("o😀", "SIT034", "U+1F600")]
    public void A_mistake_in_the_drawing_is_one_error_at_its_character(string plan, string id, string words) =>
        Refused(id, SeatingChart.FloorPlan(plan).Build, words);

    [Fact]
    public void A_floor_plan_and_the_same_room_in_items_give_the_same_seats_and_bytes()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var cells = Enumerable.Range(0, 6).Select(_ => "........".ToCharArray()).ToArray();
            var items = SeatingChart.Free(8, 6);
            var tables = 0;
            foreach (var (x, y) in Enumerable.Range(0, 48).Select(index => (index % 8, index / 8)))
            {
                var (columns, rows) = (random.Next(1, 4), random.Next(1, 3));
                if (
                    random.Next(3) == 0
                    && x + columns <= 8
                    && y + rows <= 6
                    && cells[y..(y + rows)].All(row => row[x..(x + columns)].All(cell => cell == '.'))
                )
                {
                    var letter = (char)('A' + tables++);
                    Array.ForEach(cells[y..(y + rows)], row => Array.Fill(row, letter, x, columns));
                    items.GroupTable(
                        new TableOptions
                        {
                            Column = x + 1,
                            Row = y + 1,
                            Columns = columns,
                            Rows = rows,
                        }
                    );
                }
            }

            var (drawn, declared) = (
                SeatingChart.FloorPlan(string.Join('\n', cells.Select(row => new string(row)))).Labels().Build(),
                items.Labels().Build()
            );
            Assert.Equal(declared.Facts(), drawn.Facts());
            Assert.Equal(declared.Render(), drawn.Render());
        }
    }
}
