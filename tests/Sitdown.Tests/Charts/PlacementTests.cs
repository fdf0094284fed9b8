using CsCheck;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class PlacementTests
{
    [Fact]
    public void Items_flow_round_those_that_have_a_position()
    {
        var chart = SeatingChart
            .Free(columns: 3)
            .HTable("A")
            .HTable("B")
            .HTable("C")
            .HTable(new TableOptions { Column = 2, Row = 1 }, "Pinned")
            .Build();

        Assert.Equal([(1, 1), (3, 1), (1, 2), (2, 1)], chart.Tables.Select(table => (table.Column, table.Row)));
        Assert.Equal("A Pinned B C", chart.Names());
    }

    [Fact]
    public void Rows_grow_unless_they_are_stated()
    {
        Assert.Equal(4, SeatingChart.Free().HTable("A").Build().Rows);
        Assert.Equal(7, SeatingChart.Free().VTable(new TableOptions { Span = 7 }).Build().Rows);
        Refused(
            "SIT003",
            SeatingChart.Free(rows: 6).VTable(new TableOptions { Span = 7, Id = "Long" }).Build,
            "the table 'Long' needs rows 1 to 7, but the room has 6"
        );
    }

    [Fact]
    public void An_item_never_moves_to_the_next_row_in_order_to_fit() =>
        Refused(
            "SIT001",
            SeatingChart.Free().Empty(5).HTable("Karl", "Eli").Build,
            "the table of 'Karl' needs columns 6 to 7, but the room has 6"
        );

    [Fact]
    public void An_overlap_names_both_items_and_the_cell() =>
        Refused(
            "SIT002",
            SeatingChart.Free(2).HTable("A").VTable("Bo", "Cem").HTable("Dina", "Eli").Build,
            "'Dina'",
            "'Bo'",
            "column 2, row 2"
        );

    [Theory]
    [InlineData(2, 4, new[] { 1, 1, 2, 2 })]
    [InlineData(3, 1, new[] { 2 })]
    [InlineData(4, 2, new[] { 2, 4 })]
    [InlineData(3, 0, new[] { 1, 2, 3 })]
    public void A_seat_is_in_the_cell_that_holds_its_centre(int span, int names, int[] columns) =>
        Assert.Equal(
            columns,
            SeatingChart
                .Free()
                .HTable(new TableOptions { Span = span }, Enumerable.Repeat("N", names))
                .Build()
                .Seats.Select(seat => seat.Column)
        );

    [Fact]
    public void Seats_are_in_reading_order_and_those_of_a_round_table_take_its_first_cell()
    {
        var chart = SeatingChart.Free().GroupTable("a", "b", "c", "d").RoundTable("r", "s", "t").VTable("v", "w").Build();

        Assert.Equal("a b r s t v c d w", chart.Names());
        Assert.All(chart.Tables[1].Seats, seat => Assert.Equal((3, 1), (seat.Column, seat.Row)));
        Assert.All(chart.Seats, seat => Assert.Contains(seat, seat.Table.Seats));
    }

    [Fact]
    public void More_names_than_seats_are_refused()
    {
        Refused("SIT037", SeatingChart.Free().GroupTable("a", "b", "c", "d", "e").Build, "5 names but 4 seats");
        Refused("SIT037", SeatingChart.Free().RoundTable(new TableOptions { Seats = 1 }, "a", "b").Build, "raise its Seats");
    }

    [Fact]
    public void Three_seats_and_a_podium_hold_three()
    {
        var room = SeatingChart.Free().HTable(new TableOptions { Span = 3 }).Fixture("Podium").Build();

        Assert.Equal((3, 1), (room.Seats.Count, room.Tables.Count));
        Refused("SIT037", () => room.WithNames(["a", "b", "c", "d"]), "3 empty seats", "'d'");
    }

    [Fact]
    public void Distance_counts_a_shared_column_as_that_many_seats()
    {
        var chart = SeatingChart.Simple().Row(["a", "b"], ["c", "d", "e"]).Row(["f"], ["g"]).Build();

        Assert.Equal(
            [(0.5, 1.5), (1.5, 1.5), (2.5, 1.5), (3.5, 1.5), (4.5, 1.5), (1, 0.5), (3.5, 0.5)],
            chart.Seats.Select(seat => (seat.X, seat.Y))
        );
    }

    [Fact]
    public void An_item_in_the_wrong_kind_of_chart_is_one_error() =>
        Refused("SIT012", SeatingChart.Simple().HTable("A").VTable("B").Build, "free chart");

    [Fact]
    public void Accepted_items_lie_in_the_room_and_never_share_a_cell()
    {
        var accepted = 0;
        var item = Gen.Select(Gen.Int[1, 3], Gen.Int[1, 3], Gen.Int[-12, 6], Gen.Int[1, 6]);
        item.Array[1, 6]
            .Sample(seed: "0000sitdown0", iter: 3000, threads: 1, assert: items =>
            {
                var builder = SeatingChart.Free(6, 8);
                foreach (var (columns, rows, column, row) in items)
                {
                    builder.GroupTable(
                        new TableOptions
                        {
                            Columns = columns,
                            Rows = rows,
                            Column = column > 0 ? column : null,
                            Row = column > 0 ? row : null,
                        }
                    );
                }

                if (Record.Exception(builder.Build) is { } refusal)
                {
                    Assert.Matches("^SIT00[123]", Assert.IsType<SeatingChartException>(refusal).Message);
                    return;
                }

                var cells = builder.Build().Seats.Select(seat => (seat.Column, seat.Row)).ToList();
                Assert.Equal(items.Sum(size => size.Item1 * size.Item2), cells.Distinct().Count());
                Assert.All(cells, cell => Assert.True(cell is (>= 1 and <= 6, >= 1 and <= 8)));
                accepted++;
            });
        Assert.InRange(accepted, 300, 2700);
    }
}
