namespace Sitdown.Core;

/// <summary>A measured room that fits. Its columns, rows and cells are only ranks; its pieces have the indexes of its items.</summary>
internal sealed record MeasuredPlacement(int Columns, int Rows, IReadOnlyList<RoomItem> Items) : Placement(Columns, Rows, Items)
{
    private const double SeatsPerMeter = 1 / RoomSpace.MetersPerSeat;

    public RoomSpace Space { get; private init; } = null!;

    public List<Piece> Pieces { get; private init; } = [];

    public List<Opening> Openings { get; private init; } = [];

    private RoomSeat[] Seats { get; init; } = [];

    /// <summary>The description has been arranged, so its walls are sound and its items have positions.</summary>
    public static Placement Place(ChartDescription description, DiagnosticBag diagnostics)
    {
        var errorsBefore = diagnostics.ErrorCount;
        var space = RoomSpace.Of(description, diagnostics)!;
        var openings = new Openings(space, diagnostics).Place(description);
        var pieces = Furnisher.Furnish(description, space, diagnostics);
        var checks = new FitChecks(new FloorIndex(pieces, openings), space, diagnostics);
        checks.Check();
        checks.CheckFlat(pieces);
        if (!SeatLabels.AreReplacedBy(description.Find(ElementKind.Labels)))
        {
            ItemLabels.CheckDistinct(pieces, space, diagnostics);
        }

        if (diagnostics.ErrorCount > errorsBefore || diagnostics.IsFull)
        {
            return new UnfitPlacement(description);
        }

        return Of(space, pieces, openings);
    }

    /// <summary>The items where they were put, whether or not they fit. It serves to draw what is wrong.</summary>
    public static MeasuredPlacement Unchecked(ChartDescription description)
    {
        var unheard = new DiagnosticBag();
        var space = RoomSpace.Of(description, unheard)!;
        return Of(space, Furnisher.Furnish(description, space, unheard), new Openings(space, unheard).Place(description));
    }

    private static MeasuredPlacement Of(RoomSpace space, List<Piece> pieces, List<(Opening Opening, int Element)> openings)
    {
        var seats = new RowRanker(pieces, space).Rank();
        var columns = seats.Aggregate(1, (most, seat) => Math.Max(most, seat.Column));
        var rows = seats.Length == 0 ? 1 : seats[seats.Length - 1].Row;
        return new MeasuredPlacement(columns, rows, ItemsOf(pieces, seats))
        {
            Space = space,
            Pieces = pieces,
            Seats = seats,
            Openings = openings.ConvertAll(entry => entry.Opening),
        };
    }

    public override RoomSeat[] SeatsInReadingOrder() => [.. Seats];

    public override string DescribeSeat(int item, int place) => Space.Describe(Pieces[item].Chairs[place].Center);

    public override Scene BuildScene(EquatableArray<RoomSeat> seats)
    {
        var furniture = Pieces.ConvertAll(ToFurniture);
        var sceneSeats = new SceneSeat[seats.Count];
        for (var index = 0; index < seats.Count; index++)
        {
            var seat = seats[index];
            var chair = Pieces[seat.Item].Chairs[seat.Place];
            var pose = new Pose(SeatsPerMeter * chair.Center.X, SeatsPerMeter * chair.Center.Y, chair.Angle);
            furniture[seat.Item].Seats[seat.Place] = index;
            sceneSeats[index] = new SceneSeat(seat.Label, seat.Item, seat.Place, pose, seat.RowFromFront)
            {
                Width = SeatsPerMeter * PlacedChair.Size,
                Depth = SeatsPerMeter * PlacedChair.Size,
                PlaceDistance = SeatsPerMeter * chair.PlaceDistance,
            };
        }

        var floor = Space.Floor.Scaled(SeatsPerMeter);
        var openings = Openings.ConvertAll(opening => opening.Scaled(SeatsPerMeter));
        return new Scene(
            furniture,
            sceneSeats,
            new MeasuredSeatGraph(Pieces, furniture, seats),
            EdgesAlong(floor.Width),
            EdgesAlong(floor.Depth)
        )
        {
            Floor = floor,
            Pitch = new Vector2D(RoomSpace.MetersPerSeat, RoomSpace.MetersPerSeat),
            Walls = new Walls(
                Space.Outline.Scaled(SeatsPerMeter),
                openings,
                RoomSpace.MetersPerSeat / Space.MetersPerUnit,
                Space.UnitSymbol
            ),
        };
    }

    /// <summary>A room to scale has no tracks, but can be cut into tiles at each whole seat.</summary>
    private static TrackEdges EdgesAlong(double length) => new([.. Enumerable.Range(0, (int)Math.Ceiling(length) + 1)]);

    private static List<RoomItem> ItemsOf(List<Piece> pieces, RoomSeat[] seats)
    {
        var ranks = new Cells?[pieces.Count];
        foreach (var seat in seats)
        {
            var own = new Cells(seat.Column, seat.Row);
            ranks[seat.Item] = ranks[seat.Item]?.Union(own) ?? own;
        }

        return [.. pieces.Select((piece, index) => ToItem(piece, ranks[index] ?? new Cells(1, 1), index + 1))];
    }

    private static RoomItem ToItem(Piece piece, Cells ranks, int number) =>
        new(piece.Kind, ranks, number, piece.Source, new SourcePosition(piece.Element))
        {
            Arrangement = new SeatArrangement(piece.Chairs.Length, 1),
            Names = piece.Names(),
            FirstName = piece.FirstName,
        };

    private static Furniture ToFurniture(Piece piece)
    {
        var pose = piece.Pose with { X = SeatsPerMeter * piece.Pose.X, Y = SeatsPerMeter * piece.Pose.Y };
        var bounds = piece.Chairs.Aggregate(piece.Outline.Bounds, (all, chair) => all.Union(chair.Footprint.Bounds));
        return new Furniture(piece.Kind, pose, SeatsPerMeter * piece.Width, SeatsPerMeter * piece.Depth, piece.Source)
        {
            Seats = new int[piece.Chairs.Length],
            Arrangement = new SeatArrangement(piece.Chairs.Length, 1),
            Label = piece.Source.Get(ItemKeys.Label) ?? default,
            IsRound = piece.IsRound,
            IsFlat = piece.IsFlat,
            Bounds = bounds.Scaled(SeatsPerMeter),
        };
    }
}
