using System.Globalization;
using System.Text.RegularExpressions;
using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Charts;

/// <summary>Compares the verdicts on overlaps and walls with sampled points, using none of the library's geometry.</summary>
public partial class MeasuredFitTests
{
    // In metres. Sampling cannot judge what overlaps or misses by less.
    private const double Doubt = 0.01;

    [Fact]
    public void Two_items_overlap_if_and_only_if_they_share_a_point()
    {
        var verdicts = new List<bool>();
        for (var seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            var first = RandomItem(random, 4.5, 3.5);
            var second = RandomItem(random, Between(random, 2.8, 6.2), Between(random, 2, 5));
            var overlaps = first.Meets(second, -Doubt);
            if (overlaps == first.Meets(second, Doubt))
            {
                var ids = Furnished(first, second).Diagnostics().Select(diagnostic => diagnostic.Id);
                Assert.True(overlaps == ids.Contains("SIT002"), $"seed {seed}");
                verdicts.Add(overlaps);
            }
        }

        Assert.InRange(verdicts.Count(overlaps => overlaps), 150, 450);
        Assert.InRange(verdicts.Count, 550, 600);
    }

    [Fact]
    public void An_item_is_past_a_wall_if_and_only_if_one_of_its_points_is()
    {
        var verdicts = new List<bool>();
        for (var seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            var item = RandomItem(random, Between(random, 0, 9), Between(random, 0, 7));
            var isOutside = item.LeavesRoom(-Doubt);
            if (isOutside == item.LeavesRoom(Doubt))
            {
                Assert.True(isOutside == Furnished(item).Diagnostics().Any(diagnostic => diagnostic.Id == "SIT001"), $"seed {seed}");
                verdicts.Add(isOutside);
            }
        }

        Assert.InRange(verdicts.Count(isOutside => isOutside), 100, 500);
        Assert.InRange(verdicts.Count, 550, 600);
    }

    [Fact]
    public void The_advised_place_is_free_and_hardly_further_than_the_nearest()
    {
        var advised = 0;
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var others = ItemsThatFit(random);
            var item = RandomItem(random, Between(random, 0, 9), Between(random, 0, 7));
            if (Furnished([.. others, item]).Diagnostics() is not [{ Severity: ChartSeverity.Error } error])
            {
                continue;
            }

            Assert.Contains("move it to ", error.Message, StringComparison.Ordinal);
            var moved = Advised(item, error.Message);
            var distance = double.Hypot(moved.X - item.X, moved.Y - item.Y);
            Assert.DoesNotContain(Furnished([.. others, moved]).Diagnostics(), diagnostic => diagnostic.Severity == ChartSeverity.Error);
            Assert.True(moved.IsFree(others, -Doubt), $"seed {seed}: {error}");

            var nearer = PlacesWithin(item, (distance - 0.02) / 1.1).FirstOrDefault(place => place.IsFree(others, Doubt));
            Assert.True(nearer is null, $"seed {seed}: {error}, but from {item.X}, {item.Y} there is {nearer?.X}, {nearer?.Y}");
            advised++;
        }

        Assert.InRange(advised, 30, 60);
    }

    [GeneratedRegex(@"([XY]) = ([\d.]+)")]
    private static partial Regex Coordinate();

    private static Item Advised(Item item, string message)
    {
        foreach (Match match in Coordinate().Matches(message.Split("move it to")[1]))
        {
            var value = double.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
            item = match.Groups[1].Value == "X" ? item with { X = value } : item with { Y = value };
        }

        return item;
    }

    private static IEnumerable<Item> PlacesWithin(Item item, double distance)
    {
        const double Step = 0.07;
        var steps = Enumerable.Range(-30, 61).Select(step => step * Step).ToList();
        return from right in steps
            from back in steps
            where double.Hypot(right, back) <= distance
            select item with
            {
                X = item.X + right,
                Y = item.Y + back,
            };
    }

    private static List<Item> ItemsThatFit(Random random)
    {
        var items = new List<Item>();
        while (items.Count < 8)
        {
            var item = RandomItem(random, Between(random, 0, 9), Between(random, 0, 7));
            if (item.IsFree(items, Doubt))
            {
                items.Add(item);
            }
        }

        return items;
    }

    private static ChartBuilder Furnished(params Item[] items) => items.Aggregate(Room(), (room, item) => item.AddTo(room, item));

    private static double Between(Random random, double least, double most) =>
        Math.Round(least + ((most - least) * random.NextDouble()), 2);

    private static Item RandomItem(Random random, double x, double y)
    {
        var angle = random.Next(4) == 0 ? 90 * random.Next(4) : Between(random, -360, 360);
        var width = Between(random, 1, 2.2);
        var depth = Between(random, 0.1, 1.2);
        switch (random.Next(4))
        {
            case 0:
                var desk = new DeskOptions
                {
                    Angle = angle,
                    Width = width,
                    Depth = depth,
                    Seats = 2,
                };
                var behind = (depth / 2) + 0.225;
                Part[] parts = [new(0, 0, width, depth), Part.Chair(-width / 4, behind), Part.Chair(width / 4, behind)];
                return new Item(x, y, angle, parts, (room, at) => room.Desk(desk with { X = at.X, Y = at.Y }));
            case 1:
                var table = new TableOptions
                {
                    Angle = angle,
                    Diameter = width,
                    Seats = 2,
                };
                var outside = (width / 2) + 0.225;
                Part[] rim = [new(0, 0, width, width, width / 2), Part.Chair(0, outside), Part.Chair(0, -outside)];
                return new Item(x, y, angle, rim, (room, at) => room.RoundTable(table with { X = at.X, Y = at.Y }));
            default:
                var fixture = new FixtureOptions
                {
                    Angle = angle,
                    Width = width,
                    Depth = depth,
                    Round = random.Next(2) == 0,
                };
                var outline = new Part(0, 0, width, depth, fixture.Round ? Math.Min(width, depth) / 2 : 0);
                return new Item(x, y, angle, [outline], (room, at) => room.Fixture(fixture with { X = at.X, Y = at.Y }, "f"));
        }
    }

    /// <summary>A rectangle with round corners, so far to the right of and behind the centre of an item that is not turned.</summary>
    private sealed record Part(double X, double Y, double Width, double Depth, double Corner = 0)
    {
        public static Part Chair(double x, double y) => new(x, y, 0.45, 0.45);

        /// <summary>Negative inside.</summary>
        public double DistanceTo((double X, double Y) point)
        {
            var across = Math.Abs(point.X - X) - (Width / 2) + Corner;
            var along = Math.Abs(point.Y - Y) - (Depth / 2) + Corner;
            var outside = Math.Sqrt((Math.Max(across, 0) * Math.Max(across, 0)) + (Math.Max(along, 0) * Math.Max(along, 0)));
            return outside + Math.Min(Math.Max(across, along), 0) - Corner;
        }

        /// <summary>Points along the edge, some two centimetres apart, with every corner among them.</summary>
        public IEnumerable<(double X, double Y)> Edge()
        {
            var steps = (int)(Math.Max(Width, Depth) / 0.02);
            for (var step = 0; step <= steps; step++)
            {
                var share = (double)step / steps;
                var (sin, cos) = Math.SinCos(share * Math.PI);
                foreach (var sign in new[] { -1, 1 })
                {
                    yield return (X + ((share - 0.5) * (Width - (2 * Corner))), Y + (sign * Depth / 2));
                    yield return (X + (sign * Width / 2), Y + ((share - 0.5) * (Depth - (2 * Corner))));
                    yield return (
                        X + (Math.Sign(cos) * ((Width / 2) - Corner)) + (Corner * cos),
                        Y + (sign * ((Depth / 2) - Corner + (Corner * sin)))
                    );
                }
            }
        }
    }

    private sealed record Item(double X, double Y, double Angle, Part[] Parts, Func<ChartBuilder, Item, ChartBuilder> AddTo)
    {
        private readonly (double Sin, double Cos) _turn = Math.SinCos(Angle * Math.PI / 180);
        private readonly (double X, double Y)[] _edge = [.. Parts.SelectMany(part => part.Edge()).Distinct()];

        public bool IsFree(List<Item> others, double gap) => !LeavesRoom(gap) && !others.Exists(other => Meets(other, gap));

        public bool LeavesRoom(double gap) =>
            Points().Any(point => point.X < gap || point.X > 9 - gap || point.Y < gap || point.Y > 7 - gap);

        public bool Meets(Item other, double gap) =>
            double.Hypot(X - other.X, Y - other.Y) < 3.5
            && (Points().Any(point => other.Holds(point, gap)) || other.Points().Any(point => Holds(point, gap)));

        private IEnumerable<(double X, double Y)> Points() =>
            _edge.Select(point => (X + (point.X * _turn.Cos) + (point.Y * _turn.Sin), Y - (point.X * _turn.Sin) + (point.Y * _turn.Cos)));

        private bool Holds((double X, double Y) point, double gap)
        {
            var right = point.X - X;
            var back = point.Y - Y;
            var local = ((right * _turn.Cos) - (back * _turn.Sin), (right * _turn.Sin) + (back * _turn.Cos));
            return Array.Exists(Parts, part => part.DistanceTo(local) < gap);
        }
    }
}
