namespace Sitdown.Tests.Charts;

/// <summary>Valid measured rooms with every kind of item, from a seed. Each item has a square bay of its own, so none can overlap.</summary>
internal sealed class RandomMeasuredRooms(int seed)
{
    // In metres. No item reaches further than half a bay from its centre, and the margin keeps the doors free.
    private const double Bay = 5.2;
    private const double Margin = 1;
    private const double MetersPerFoot = 0.3048;

    private static readonly string[] Names =
    [
        "Ada",
        "Bo",
        "Jiří",
        "Ångström jay",
        "Maximiliane Schulze-Hohenlohe",
        "Nguyễn Thị Thanh Thảo",
        "Олег",
        "Two\nlines",
        "María José de la Cruz",
        "*not bold*",
        "Doe, Jane",
        "\"Q\" \\ <b>&",
        "",
    ];

    private static readonly string[] Titles = ["Paris", "7", "Head table", "Friends of the bride from Ljubljana", "A & \"B\" <c>"];

    private readonly Random _random = new(seed);
    private double _metersPerUnit = 1;
    private int _items;

    /// <summary>Some have names that were put in after they were built, and some are seen from the back.</summary>
    public static IEnumerable<SeatingChart> Take(int count) =>
        Enumerable.Range(1, count).Select(seed => new RandomMeasuredRooms(seed).Next());

    public SeatingChart Next()
    {
        var chart = NextBuilder().Build();
        if (Coin())
        {
            chart = chart.WithNames(chart.Seats.Where(seat => seat.Name is null).Select(_ => Pick(Names)));
        }

        return _random.Next(4) == 0 ? chart.WithView(ChartView.FromBack) : chart;
    }

    /// <summary>A room as attributes could declare it too.</summary>
    public ChartBuilder NextBuilder()
    {
        var isInFeet = _random.Next(3) == 0;
        _metersPerUnit = isInFeet ? MetersPerFoot : 1;
        var columns = _random.Next(1, 4);
        var rows = _random.Next(1, 3);
        var builder = SeatingChart.Measured(Length((columns * Bay) + (2 * Margin)), Length((rows * Bay) + (2 * Margin)));
        if (isInFeet)
        {
            builder.Unit(RoomUnit.Feet);
        }

        if (Coin())
        {
            builder.Title(Pick(Titles));
        }

        if (Coin())
        {
            builder.Labels();
        }

        AddOpenings(builder);
        for (var bay = 0; bay < columns * rows; bay++)
        {
            var x = Margin + (((bay % columns) + 0.5) * Bay);
            var y = Margin + (((bay / columns) + 0.5) * Bay);

            // The first bay has seats, so that no room is without.
            AddItem(builder, _random.Next(bay == 0 ? 7 : 8), x, y);
        }

        return builder;
    }

    private void AddOpenings(ChartBuilder builder)
    {
        foreach (var side in Enum.GetValues<RoomSide>())
        {
            if (_random.Next(3) == 0)
            {
                builder.Door(side, Length(Between(0, 1)), Coin() ? Length(0.8) : null);
            }

            if (_random.Next(3) == 0)
            {
                builder.Window(side, Coin() ? Length(Between(2, 3)) : null, Coin() ? Length(Between(1, 3)) : null);
            }
        }
    }

    private void AddItem(ChartBuilder builder, int kind, double x, double y)
    {
        _items++;
        _ = kind switch
        {
            0 or 1 => AddDesk(builder, x, y),
            2 => AddRepeatedDesk(builder, x, y),
            3 => AddRoundTable(builder, x, y),
            4 or 5 => AddBlock(builder, x, y, isCurved: kind == 5),
            6 => AddChairs(builder, x, y),
            _ => AddFixture(builder, x, y),
        };
    }

    private ChartBuilder AddDesk(ChartBuilder builder, double x, double y)
    {
        var seats = _random.Next(1, 7);
        var options = new DeskOptions
        {
            X = Length(x),
            Y = Length(y),
            Angle = Angle(),
            Seats = seats,
            Chairs = Coin() ? (RoomSide)_random.Next(1, 16) : null,
            Title = Title(),
            Id = Coin() ? $"T{_items}" : null,
            Tags = Coin() ? ["window"] : null,
            Labels = _random.Next(4) == 0 ? string.Join(' ', Enumerable.Range(1, seats).Select(seat => $"D{_items}.{seat}")) : null,
        };
        var hasOwnSize = seats <= 3 && Coin();
        return builder.Desk(hasOwnSize ? options with { Width = Length(2), Depth = Length(1.6) } : options, SomeNames(seats));
    }

    private ChartBuilder AddRepeatedDesk(ChartBuilder builder, double x, double y)
    {
        var options = new DeskOptions
        {
            X = Length(x - 1),
            Y = Length(y - 1),
            Angle = Angle(),
            Seats = 2,
            RepeatX = 2,
            StepX = Length(2),
            RepeatY = _random.Next(1, 3),
            StepY = Length(2),
        };
        return builder.Desk(options, SomeNames(4));
    }

    private ChartBuilder AddRoundTable(ChartBuilder builder, double x, double y)
    {
        var seats = _random.Next(3, 13);
        var options = new TableOptions
        {
            X = Length(x),
            Y = Length(y),
            Angle = Angle(),
            Seats = seats,
            Diameter = Coin() ? Length(Between(2, 3)) : null,
            Title = Title(),
        };
        return builder.RoundTable(options, SomeNames(seats));
    }

    private ChartBuilder AddBlock(ChartBuilder builder, double x, double y, bool isCurved)
    {
        var rows = _random.Next(1, 4);
        var options = new SeatBlockOptions
        {
            X = Length(x),
            Y = Length(y),
            Angle = Angle(),
            Radius = isCurved ? Length(Between(3, 8)) : null,
            Spacing = Coin() ? Length(0.6) : null,
            RowSpacing = Coin() ? Length(0.8) : null,
            Prefix = $"S{_items}",
            Omit = _random.Next(3) == 0 ? "A2" : null,
        };
        if (Coin())
        {
            return builder.SeatBlock(options with { Rows = rows, Seats = _random.Next(2, 5) });
        }

        return builder.SeatBlock(options with { SeatsPerRow = [.. Enumerable.Range(0, rows).Select(_ => _random.Next(2, 5))] });
    }

    private ChartBuilder AddChairs(ChartBuilder builder, double x, double y)
    {
        var count = _random.Next(1, 7);
        for (var chair = 0; chair < count; chair++)
        {
            builder.Chair($"{_items}0{chair}A", Length(x + (0.7 * (chair % 3))), Length(y + (chair / 3)), Angle() ?? 0);
        }

        return builder;
    }

    private ChartBuilder AddFixture(ChartBuilder builder, double x, double y)
    {
        var options = new FixtureOptions
        {
            X = Length(x),
            Y = Length(y),
            Angle = Angle(),
            Width = Length(Between(1, 3.5)),
            Depth = Length(Pick(0.1, 0.6, 3)),
            Round = _random.Next(3) == 0,
        };
        return builder.Fixture(options, Pick("Board", "Dance floor", "Piano"));
    }

    private double? Angle() =>
        _random.Next(4) switch
        {
            0 => null,
            1 => 45 * _random.Next(-4, 9),
            _ => Math.Round(Between(-180, 180), 1),
        };

    private ChartText? Title() => Coin() ? Pick(Titles) : default(ChartText?);

    private ChartText[] SomeNames(int most) => [.. Enumerable.Range(0, _random.Next(most + 1)).Select(_ => Name())];

    private ChartText Name() => _random.Next(8) == 0 ? ChartText.Bold(Pick(Names)) : Pick(Names);

    private double Length(double meters) => Math.Round(meters / _metersPerUnit, 2);

    private double Between(double least, double most) => least + ((most - least) * _random.NextDouble());

    private bool Coin() => _random.Next(2) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
