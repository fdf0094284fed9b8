namespace Sitdown.Tests.Layout;

/// <summary>Rooms with default styles, and names of the lengths that real classes have.</summary>
internal static class FullRooms
{
    private static readonly string[] Given =
    [
        .. "Ada Maximiliane Oluwaseun Zoë Christopher Li Aleksandra Seán Konstantinos".Split(' '),
        .. "Mohammed Charlotte Yuki Gabriela Tom Fatima Noah Priya".Split(' '),
    ];

    private static readonly string[] Family =
    [
        .. "Ito Papadopoulos Müller Montgomery Okonkwo Na Wiśniewska Fernández Kim Schulze-Hohenlohe".Split(' '),
        .. "Patel Lefèvre Takahashi Rossi Venkataraman Berger Haddad Novák Whitaker".Split(' '),
    ];

    public static ChartBuilder ClassOf32 => SeatingChart.FloorPlan("AABBAABB\nBBAABBAA\nAABBAABB\nBBAABBAA");

    public static ChartBuilder Hall(int rows, int columns) =>
        SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', columns), rows)));

    public static string Name(int number) => $"{Given[number % Given.Length]} {Family[number % Family.Length]}";

    public static SeatingChart Filled(this ChartBuilder room, int firstName = 0)
    {
        var chart = room.Build();
        return chart.WithNames(Enumerable.Range(firstName, chart.Seats.Count).Select(Name));
    }
}
