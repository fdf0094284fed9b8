namespace Sitdown.Planning.Tests.Planted;

/// <summary>The kinds of planted problem. Between them they have every rule that can be hard.</summary>
internal static class PlantedProblems
{
    private static readonly (string Kind, Func<Random, PlantedProblem> Make)[] Makers =
    [
        ("parties-balance", PlantedTables.BalancedParties),
        ("parties-large", PlantedTables.LargeParties),
        ("together-apart", PlantedTables.Feuds),
        ("runs-round", PlantedTables.RunsAtRoundTables),
        ("runs-banquet", PlantedTables.RunsAtLongTables),
        ("none-alone", PlantedTables.NoneAlone),
        ("balance-two", PlantedTables.TwoBalances),
        ("partners-lattice", PlantedTables.PartnersOnALattice),
        ("partners-random", PlantedTables.PartnersAtRandom),
        ("new-neighbors", PlantedSeats.NewNeighbors),
        ("papers", PlantedSeats.Papers),
        ("papers-curved", PlantedSeats.PapersInCurvedRows),
        ("papers-around", PlantedSeats.PapersWithDiagonals),
        ("min-distance", PlantedSeats.MinDistance),
        ("min-meters", PlantedSeats.MinMeters),
        ("beside", PlantedSeats.Beside),
        ("next-to", PlantedSeats.NextTo),
        ("apart", PlantedSeats.Apart),
        ("own-seats", PlantedSeats.OwnSeats),
        ("every-other", PlantedSeats.EveryOther),
    ];

    public static IEnumerable<string> Kinds => Makers.Select(maker => maker.Kind);

    public static PlantedProblem Make(string kind, int seed) => Makers.Single(maker => maker.Kind == kind).Make(new Random(seed));
}
