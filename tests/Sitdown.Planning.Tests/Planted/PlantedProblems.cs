namespace Sitdown.Planning.Tests.Planted;

/// <summary>The kinds of planted problem.</summary>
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
        ("form-seat", PlantedForms.Seats),
        ("form-pair", PlantedForms.Pairs),
        ("form-table", PlantedForms.Tables),
        ("form-person", PlantedForms.Neighborhoods),
        ("form-friends", PlantedForms.Friends),
        ("wishes-wedding", PlantedForms.WeddingWishes),
        ("wishes-torn", PlantedForms.TornWedding),
        ("wishes-class", PlantedForms.ClassWishes),
        ("wishes-functions", PlantedForms.FunctionWishes),
    ];

    public static IEnumerable<string> Kinds => Makers.Select(maker => maker.Kind);

    public static PlantedProblem Make(string kind, int seed) => Makers.Single(maker => maker.Kind == kind).Make(new Random(seed));
}
