using System.Globalization;
using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Tests.Floors;

/// <summary>Fills random outlines round random fixtures, doors and desks.</summary>
public partial class RandomFurnishTests
{
    private const int Seeds = 60;

    public static TheoryData<string> Patterns => [.. Enum.GetNames<RoomPattern>()];

    [Theory]
    [MemberData(nameof(Patterns))]
    public void As_many_seats_as_the_error_names_do_fit_with_no_overlap_and_no_warning(string pattern)
    {
        var filled = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new RandomFloors(seed);
            var room = RandomRoom(random);
            if (ChartChecker.Check(new ChartDescription(room)) is not { Room: { } bare } before || Complaints(before).Any())
            {
                continue;
            }

            var furnish = new Element(ElementKind.Furnish).With(FurnishKeys.Pattern, pattern);
            if (pattern != "Exam" && random.Below(2) == 0)
            {
                furnish = furnish.With(FurnishKeys.PerTable, 1 + random.Below(8));
            }

            var error = Assert.Single(Complaints(Check(room, furnish.With(FurnishKeys.Seats, 5_000))));
            Assert.Equal("SIT049", error.Id);
            if (HowMany().Match(error.Message) is not { Success: true } match)
            {
                continue;
            }

            var most = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
            foreach (var seats in new int?[] { null, most, 1 + random.Below(most), 1 + random.Below(most) })
            {
                var result = Check(room, seats is null ? furnish : furnish.With(FurnishKeys.Seats, seats.Value));
                Assert.Equal($"seed {seed}: ", $"seed {seed}: {string.Join('\n', Complaints(result).Select(found => found.Message))}");
                Assert.Equal(bare.Seats.Count + (seats ?? most), result.Room!.Seats.Count);
            }

            filled++;
        }

        Assert.InRange(filled, Seeds / 2, Seeds);
    }

    private static CheckResult Check(Element[] room, Element furnish) =>
        ChartChecker.Check(new ChartDescription((Element[])[.. room, furnish]));

    private static IEnumerable<DiagnosticInfo> Complaints(CheckResult result) =>
        result.Diagnostics.Where(found => found.Severity != DiagnosticLevel.Info && found.Id != DiagnosticId.WrongUnit);

    private static Element[] RandomRoom(RandomFloors random)
    {
        var isInFeet = random.Below(3) == 0;
        var unit = isInFeet ? 0.3048 : 1;
        var (width, depth) = (random.Between(7, 16), random.Between(6, 13));
        var outline = new Polygon(random.Outline(width, depth));
        var corners = outline.Corners.Select(corner => MessageText.Text($"{Written(corner.X)},{Written(depth - corner.Y)}"));
        var chart = new Element(ElementKind.MeasuredRoom)
            .With(ChartKeys.RoomWidth, Written(width))
            .With(ChartKeys.RoomDepth, Written(depth))
            .With(ChartKeys.Unit, isInFeet ? "Feet" : "Meters")
            .With(ChartKeys.Outline, string.Join(' ', corners));
        List<Element> room = [random.Below(4) == 0 ? chart.With(ChartKeys.Aisle, Written(random.Between(0.2, 1.2))) : chart];
        string[] sides = ["Left", "Right", "Front", "Back"];
        var doors = sides.Skip(random.Below(4)).Take(1 + random.Below(2));
        room.AddRange(doors.Select(side => new Element(ElementKind.Door).With(MeasureKeys.Side, side)));

        var taken = new List<Footprint>();
        for (var count = random.Below(7); count > 0; count--)
        {
            var size = (Width: random.Between(0.2, 4), Depth: random.Between(0.1, 1.2));
            var fixture = new Element(ElementKind.Fixture)
                .With(ItemKeys.Label, new RichText("Shelf"))
                .With(MeasureKeys.Width, Written(size.Width))
                .With(MeasureKeys.Depth, Written(size.Depth))
                .With(MeasureKeys.Round, random.Below(4) == 0)
                .With(MeasureKeys.Flat, random.Below(8) == 0);
            Add(fixture, size.Width, size.Depth);
        }

        string[] tags = [random.Pick("wheelchair", "aide")];
        Add(new Element(ElementKind.Desk).With(ItemKeys.Tags, tags), 0.7, 1.5);
        return [.. room];

        double Written(double meters) => Math.Round(meters / unit, 3);

        void Add(Element item, double across, double down)
        {
            if (random.TryToPlace(across, down, isRound: false, outline, taken) is var (shape, angle))
            {
                var placed = item.With(MeasureKeys.X, Written(shape.Center.X)).With(MeasureKeys.Y, Written(depth - shape.Center.Y));
                room.Add(placed.With(MeasureKeys.Angle, angle));
            }
        }
    }

    [GeneratedRegex(@"^only (\d+) of")]
    private static partial Regex HowMany();
}
