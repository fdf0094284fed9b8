namespace Sitdown.Tests.Charts;

/// <summary>Valid charts of every kind, with styles and run-time changes, from a seed.</summary>
internal sealed class RandomCharts(int seed)
{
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
        "Wolfeschlegelsteinhausenbergerdorff",
        "*not bold*",
        "Doe, Jane",
        "\"Q\" \\ <b>&",
        "ǺJ gy",
        "",
    ];

    private readonly Random _random = new(seed);
    private bool _hasNamedStyle;

    public static IEnumerable<SeatingChart> Take(int count, bool isStyled = true) =>
        Enumerable.Range(1, count).Select(seed => new RandomCharts(seed).Next(isStyled));

    public SeatingChart Next(bool isStyled)
    {
        _hasNamedStyle = isStyled;
        var builder = _random.Next(3) switch
        {
            0 => Simple(),
            1 => Free(),
            _ => FloorPlan(),
        };
        Maybe(() => builder.Title(Name()));
        Maybe(() => builder.FontSize(Pick("8pt", "14pt", "30pt")).Gutter("3pt"));
        Maybe(() => builder.Fit(NameFit.Uniform));
        Maybe(() =>
            builder.Page(
                new PageSetup
                {
                    Paper = Pick("a3", "a5", "us-letter"),
                    Portrait = Coin(),
                    Margin = "1cm 2cm",
                }
            )
        );
        Maybe(() => builder.Labels(Labels()));
        if (isStyled)
        {
            builder
                .BlockStyle("own", new BlockStyle { Fill = "#eef8", Radius = "4pt 0" })
                .TextStyle("own", new TextStyle { Weight = 700, Tracking = "0.05em" });
            Maybe(() =>
                builder
                    .Stroke("1pt dashed navy")
                    .Fill("ivory")
                    .Border("dotted")
                    .Background("rgb(250 250 250)")
                    .Margin("2mm")
                    .Width("90%")
                    .Debug(Coin())
            );
            Maybe(() => builder.BlockStyle(ChartPart.Table, new BlockStyle { StrokeBottom = "3pt red", Inset = "1% 3%" }));
            Maybe(() =>
                builder.TextStyle(
                    ChartPart.Seat,
                    new TextStyle
                    {
                        Align = NameAlignment.Start,
                        NumberType = NumberType.OldStyle,
                        Features = "smcp",
                    }
                )
            );
        }

        return Change(builder.Build(), isStyled);
    }

    private SeatingChart Change(SeatingChart chart, bool isStyled)
    {
        string AnyEmpty() =>
            Pick([.. chart.Seats.Where(seat => seat.Name is null && !seat.IsBlocked).Select(seat => seat.Label).DefaultIfEmpty("")]);
        Maybe(() => chart = AnyEmpty() is { Length: > 0 } label ? chart.WithBlocked(label) : chart);
        Maybe(() => chart = chart.WithNames(chart.Seats.Where(seat => seat.Name is null && !seat.IsBlocked).Select(_ => Pick(Names))));
        Maybe(() => chart = chart.Seats.FirstOrDefault(seat => !seat.IsBlocked) is { } first ? chart.WithSeat(first.Label, Name()) : chart);
        Maybe(() => chart = chart.WithView(ChartView.FromBack));
        Maybe(() => chart = chart.WithTitle(Name()));
        if (isStyled && chart.Seats.Count > 0)
        {
            Maybe(() =>
                chart = chart.WithSeatStyle(
                    Pick([.. chart.Seats]).Label,
                    new BlockStyle { Fill = "gold" },
                    new TextStyle { Fill = "maroon" }
                )
            );
            Maybe(() => chart = chart.WithLabels(Labels()));
        }

        return chart;
    }

    private ChartBuilder Simple()
    {
        var builder = SeatingChart.Simple();
        Repeat(4, () => builder.Row([.. Enumerable.Range(0, _random.Next(1, 5)).Select(_ => SomeNames(0, 3))]));
        Maybe(() => builder.VerticalRows(1).VerticalColumns(1));
        return builder;
    }

    /// <summary>Each item is pinned in a block of 3 by 3 cells of its own.</summary>
    private ChartBuilder Free()
    {
        var builder = SeatingChart.Free(columns: 9);
        var count = 0;
        Repeat(6, () =>
        {
            var (column, row) = (1 + (count % 3 * 3), 1 + (count++ / 3 * 3));
            var table = new TableOptions
            {
                Column = column,
                Row = row,
                Id = Coin() ? $"T{count}" : null,
                Tags = Coin() ? ["window"] : null,
                Style = _hasNamedStyle && Coin() ? "own" : null,
            };
            _ = _random.Next(6) switch
            {
                0 => builder.HTable(table with { Span = Coin() ? 3 : null }, SomeNames(0, 3)),
                1 => builder.VTable(table with { Span = Coin() ? 2 : null }, SomeNames(0, 3)),
                2 => builder.GroupTable(table with { Columns = _random.Next(2, 4) }, SomeNames(0, 4)),
                3 => builder.RoundTable(table with { Columns = 3, Rows = 3, Seats = Coin() ? 12 : null }, SomeNames(0, 12)),
                4 => builder.Fixture(
                    new FixtureOptions
                    {
                        Column = column,
                        Row = row,
                        Columns = 2,
                    },
                    Name()
                ),
                _ => builder.Empty(new EmptyOptions { Column = column, Row = row }),
            };
        });
        return builder;
    }

    private ChartBuilder FloorPlan()
    {
        var blocks = Enumerable
            .Range(0, _random.Next(1, 4))
            .Select(_ =>
                Enumerable.Range(0, _random.Next(1, 4)).Select(_ => Pick("AA.|AA.", "oo.|xo.", "RR.|RR.", "FF.|...", "B..|BC.")).ToList()
            );
        var lines = blocks.SelectMany(row =>
            Enumerable.Range(0, 2).Select(line => string.Concat(row.Select(block => block.Split('|')[line]))).Append(".")
        );
        return SeatingChart
            .FloorPlan(string.Join(Pick("\n", "\r\n"), lines))
            .Legend('R', new LegendOptions { Round = true, Seats = Coin() ? 5 : null })
            .Legend('F', new LegendOptions { Fixture = Name() })
            .Legend('C', new LegendOptions { Tags = ["pc"], Style = _hasNamedStyle ? "own" : null });
    }

    private LabelOptions Labels() =>
        new()
        {
            Rows = Pick(Enum.GetValues<LabelRows>()),
            Numbering = Pick(Enum.GetValues<LabelNumbering>()),
            FromBack = Coin(),
            FromRight = Coin(),
            SkipLetters = Coin() ? "BC" : null,
            Hidden = _random.Next(4) == 0,
        };

    private ChartText[] SomeNames(int least, int most) => [.. Enumerable.Range(0, _random.Next(least, most + 1)).Select(_ => Name())];

    private ChartText Name() =>
        _random.Next(8) switch
        {
            0 => ChartText.Bold(Pick(Names)),
            1 => ChartText.Italic(Pick(Names)),
            _ => Pick(Names),
        };

    private bool Coin() => _random.Next(2) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private void Maybe(Action act) => (Coin() ? act : null)?.Invoke();

    private void Repeat(int most, Action act) => Enumerable.Range(0, _random.Next(1, most + 1)).ToList().ForEach(_ => act());
}
