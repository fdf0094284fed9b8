using Sitdown.Core;

namespace Sitdown.Tests.Floors;

/// <summary>Compares the exact method with a flood of a fine grid, in random rooms.</summary>
public class WalkerTests
{
    // In metres. The grid cannot judge a gap that is this near to the width of the way.
    private const double Doubt = 3 * FineSearch.Step;

    [Theory]
    [InlineData(0.4, false, 150)]
    [InlineData(0.7, false, 40)]
    [InlineData(0.915, true, 20)]
    public void A_chair_is_reached_if_and_only_if_a_fine_search_reaches_it(double width, bool areChairsSolid, int tries)
    {
        var verdicts = new List<bool>();
        var gaps = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var (outline, door, solids, chairs) = RandomRoom(seed, tries, areChairsSolid);
            var walker = new Walker(solids, outline, [door], width, chairs.Count);
            var search = new FineSearch([.. outline.Corners], solids, door, width + (2 * Doubt));
            var surely = search.Flood(width + Doubt, FineSearch.Step);
            var possibly = search.Flood(width - Doubt, Doubt);
            foreach (var chair in chairs.Where(chair => surely(chair) == possibly(chair)))
            {
                var isReached = walker.CanReach(chair, areChairsSolid, out _);
                Assert.True(isReached == surely(chair), $"seed {seed}, the chair at {chair.Center.X}, {chair.Center.Y}");
                verdicts.Add(isReached);
            }

            if (chairs.FindIndex(chair => !possibly(chair)) is >= 0 and var first)
            {
                // The gap that is named is the narrowest of the best way: a little less passes, and a little more does not.
                var gap = Assert.NotNull(walker.GapBefore(chairs[first], areChairsSolid)).Width;
                Assert.True(gap < 2 * Doubt || search.Flood(gap - Doubt, Doubt)(chairs[first]), $"seed {seed}: {gap} is too wide");
                Assert.False(search.Flood(gap + Doubt, 0)(chairs[first]), $"seed {seed}: {gap} is too narrow");
                gaps++;
            }
        }

        Assert.InRange(verdicts.Count(isReached => isReached), 30, 1000);
        Assert.InRange(verdicts.Count(isReached => !isReached), 30, 1000);
        Assert.InRange(gaps, 8, 40);
    }

    private static (Polygon, Opening, List<Footprint>, List<Footprint>) RandomRoom(int seed, int tries, bool areChairsSolid)
    {
        var random = new RandomFloors(seed);
        var outline = new Polygon(random.Outline(random.Between(5, 7), random.Between(4, 6)));
        var wall = random.Pick([.. outline.Edges.Where(edge => edge.Length > 1.5)]);
        var hinge = wall.Start + (random.Between(0, wall.Length - 0.9) * wall.Along);
        var door = new Opening(IsDoor: true, hinge, hinge + (0.9 * wall.Along), wall.Inward);

        // The first shape only keeps the door free.
        List<Footprint> all = [new(hinge + (0.45 * (wall.Along + wall.Inward)), wall.Along, 0.45, 0.45)];
        for (var item = 0; item < tries; item++)
        {
            random.TryToPlace(random.Between(0.6, 3), random.Between(0.1, 0.8), random.Below(4) == 0, outline, all);
        }

        var tops = all.Count;
        for (var chair = 0; chair < 30; chair++)
        {
            random.TryToPlace(PlacedChair.Size, PlacedChair.Size, isRound: false, outline, all);
        }

        return (outline, door, areChairsSolid ? all[1..] : all[1..tops], all[tops..]);
    }
}
