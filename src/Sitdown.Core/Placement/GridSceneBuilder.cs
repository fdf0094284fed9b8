namespace Sitdown.Core;

/// <summary>Turns cells into a scene. Where several seats share a cell, its column or row is that many seats wide.</summary>
internal sealed class GridSceneBuilder
{
    // The seats of a round table lie this far out from its centre, as a share of its radius.
    private const double Ring = 0.75;

    // Rounded, so that seats which mirror each other are equally far from the others.
    private const int RingDecimals = 6;

    private readonly TrackEdges _columns;
    private readonly TrackEdges _rows;

    private GridSceneBuilder(Placement placement)
    {
        var widths = new int[placement.Columns];
        var depths = new int[placement.Rows];
        foreach (var item in placement.Items)
        {
            if (item.Shape == FurnitureKind.Table && item.SeatCount > 1)
            {
                CountSeatsInTracks(widths, item.Arrangement.Across, item.ColumnOf);
                CountSeatsInTracks(depths, item.Arrangement.Deep, step => item.RowOf(step * item.Arrangement.Across));
            }
        }

        _columns = EdgesOf(widths);
        _rows = EdgesOf(depths);
    }

    public static Scene Build(Placement placement, EquatableArray<RoomSeat> roomSeats)
    {
        var builder = new GridSceneBuilder(placement);
        var furniture = placement.Items.Select(builder.ToFurniture).ToArray();
        var seats = new SceneSeat[roomSeats.Count];
        for (var index = 0; index < seats.Length; index++)
        {
            var seat = roomSeats[index];
            furniture[seat.Item].Seats[seat.Place] = index;
            seats[index] = builder.ToSceneSeat(seat, placement.Items[seat.Item].Cells, furniture[seat.Item]);
        }

        return new Scene(furniture, seats, new GridSeatGraph(furniture, seats, roomSeats), builder._columns, builder._rows);
    }

    /// <summary>Raises the size of each track to the number of one table's seats that stand in it.</summary>
    private static void CountSeatsInTracks(int[] sizes, int seats, Func<int, int> trackOf)
    {
        var previous = 0;
        var count = 0;
        for (var step = 0; step < seats; step++)
        {
            var track = trackOf(step);
            count = track == previous ? count + 1 : 1;
            sizes[track - 1] = Math.Max(sizes[track - 1], count);
            previous = track;
        }
    }

    private static TrackEdges EdgesOf(int[] sizes)
    {
        var edges = new int[sizes.Length + 1];
        for (var track = 0; track < sizes.Length; track++)
        {
            edges[track + 1] = edges[track] + Math.Max(sizes[track], 1);
        }

        return new TrackEdges(edges);
    }

    /// <summary>The centre of one of several seats that divide some tracks equally. Whole numbers keep it exact.</summary>
    private static double CenterAlong(TrackEdges edges, int firstTrack, int tracks, int step, int seats)
    {
        var numerator = ((2L * step) + 1) * tracks;
        var denominator = 2L * seats;
        var track = firstTrack - 1 + (int)(numerator / denominator);
        var trackSize = edges[track + 1] - edges[track];
        return edges[track] + ((double)(trackSize * (numerator % denominator)) / denominator);
    }

    private Furniture ToFurniture(RoomItem item)
    {
        var cells = item.Cells;
        var area = new Area(_columns[cells.Column - 1], _rows[cells.Row - 1], _columns[cells.LastColumn], _rows[cells.LastRow]);
        var pose = new Pose((area.Left + area.Right) / 2, (area.Back + area.Front) / 2);
        return new Furniture(item.Shape, pose, area.Width, area.Depth, item.Source)
        {
            Seats = new int[item.SeatCount],
            Arrangement = item.Arrangement,
            Label = item.Shape == FurnitureKind.Fixture ? item.Label : default,
            Sign = item.SourcePosition.Property == ChartKeys.Plan ? item.SourcePosition.Word?.Text : null,
            IsPacked = item.IsPacked,
            IsRound = item.Shape == FurnitureKind.RoundTable,
            Bounds = area,
        };
    }

    private SceneSeat ToSceneSeat(RoomSeat seat, Cells cells, Furniture table)
    {
        var arrangement = table.Arrangement;
        if (table.Kind == FurnitureKind.RoundTable)
        {
            var diameter = Math.Min(table.Width, table.Depth);
            var radius = Ring * diameter / 2;
            var direction = arrangement.DirectionOf(seat.Place);
            var x = Math.Round(table.Pose.X + (radius * direction.X), RingDecimals);
            var y = Math.Round(table.Pose.Y + (radius * direction.Y), RingDecimals);
            var size = diameter * Math.Min(0.3, 2.0 / arrangement.Count);
            return SeatAt(new Pose(x, y, arrangement.AngleOf(seat.Place)), size, size);
        }

        var pose = new Pose(
            CenterAlong(_columns, cells.Column, cells.Columns, arrangement.StepsAcross(seat.Place), arrangement.Across),
            CenterAlong(_rows, cells.Row, cells.Rows, arrangement.StepsDown(seat.Place), arrangement.Deep)
        );
        return SeatAt(pose, table.Width / arrangement.Across, table.Depth / arrangement.Deep);

        SceneSeat SeatAt(Pose center, double width, double depth) =>
            new(seat.Label, seat.Item, seat.Place, center, seat.RowFromFront) { Width = width, Depth = depth };
    }
}
