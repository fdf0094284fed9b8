using System.Globalization;

namespace Sitdown.Tests.Charts;

internal static class MeasuredAssert
{
    public static ChartBuilder Room() => SeatingChart.Measured(9, 7);

    /// <summary>The label, X, Y and angle of each seat, table by table.</summary>
    public static string[] Poses(this SeatingChart chart) =>
        [
            .. chart
                .Tables.SelectMany(table => table.Seats)
                .Select(seat =>
                    string.Create(CultureInfo.InvariantCulture, $"{seat.Label} {seat.X:0.###} {seat.Y:0.###} {seat.Angle:0.#}")
                ),
        ];

    public static string NeighborsOf(this SeatingChart chart, string label) =>
        string.Join(' ', chart.Seats.Single(seat => seat.Label == label).Neighbors.Select(seat => seat.Label));

    /// <summary>The errors that keep a room from being built; or, if it is built, its warnings and notes.</summary>
    public static IReadOnlyList<ChartDiagnostic> Diagnostics(this ChartBuilder builder)
    {
        try
        {
            return builder.Build().Inspect();
        }
        catch (SeatingChartException exception)
        {
            return exception.Diagnostics;
        }
    }

    /// <summary>Asserts that a room has exactly one diagnostic, with this id and this message.</summary>
    public static void Says(this ChartBuilder builder, string id, string message)
    {
        var diagnostic = Assert.Single(builder.Diagnostics());
        Assert.Equal($"{id}: {message}", $"{diagnostic.Id}: {diagnostic.Message}");
    }
}
