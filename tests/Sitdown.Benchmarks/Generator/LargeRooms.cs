using static System.FormattableString;

namespace Sitdown.Benchmarks.Generator;

/// <summary>Files that declare and print a room of 1,000 seats. Each edit gives the room another title.</summary>
internal static class LargeRooms
{
    public const string FileName = "hall.room.json";

    private const string Calls = """.WithSeat("B7", "Ada Lovelace").WithBlocked("C1", "C2")""";

    private static readonly string[] Given = ["Ada", "Bartholomew", "Chen", "Dolores", "Emeka", "Fatima", "Giovanni", "Hye-jin"];
    private static readonly string[] Family = ["Lovelace", "Okonkwo", "Wu", "van der Berg", "Papadopoulos", "Smith", "Nguyen"];

    public static string FromFile => Program($"""[RoomFile("{FileName}")]""", Calls);

    public static string RoomFile(int edit)
    {
        var chairs =
            from row in Enumerable.Range(0, 25)
            from seat in Enumerable.Range(1, 40)
            select Invariant(
                $$"""{ "type": "chair", "label": "{{(char)('A' + row)}}{{seat}}", "x": {{0.6 * seat:0.0}}, "y": {{2 + row}} }"""
            );
        return $$"""
            { "version": 2, "kind": "measured", "title": "Hall {{edit}}", "roomWidth": 25, "roomDepth": 28, "items": [
            {{string.Join(",\n", chairs)}}
            ] }
            """;
    }

    public static string SeatMap(int edit)
    {
        var rows = Enumerable
            .Range(0, 25)
            .Select(row => string.Join(' ', Enumerable.Range(1, 40).Select(seat => $"{(char)('A' + row)}{seat}")));
        return Program($"""[SeatMap("{string.Join("\\n", rows)}", Title = "Hall {edit}")]""", Calls);
    }

    /// <summary>With a door, so that the way to each seat is checked, and to one of them for a wheelchair.</summary>
    public static string MeasuredHall(int edit) =>
        Program(
            $"""
            [MeasuredRoom(30, 30, Title = "Hall {edit}"), Door(RoomSide.Front, Width = 1.2)]
            [SeatBlock(X = 15, Y = 4, Rows = 25, Seats = 40, Radius = 40), Seat("A1", Tags = ["wheelchair"])]
            """,
            Calls
        );

    public static string FurnishedHall(int edit) =>
        Program($"""[MeasuredRoom(48, 42, Title = "Hall {edit}"), Door(RoomSide.Front), Furnish(RoomPattern.Exam, Seats = 1000)]""");

    public static string NamedRows(int edit)
    {
        var rows = Enumerable.Range(0, 25).Select(row => $"[Row({Names(40 * row, 40)})]");
        return Program($"""[SeatingChart(Title = "Hall {edit}"), Labels] {string.Join('\n', rows)}""");
    }

    public static string Banquet(int edit)
    {
        var tables = Enumerable
            .Range(0, 125)
            .Select(table => Invariant($"[RoundTable({Names(8 * table, 8)}, X = {3 + (table % 14 * 3.7)}, Y = {3 + (table / 14 * 3.7)})]"));
        return Program($"""[MeasuredRoom(55, 36, Title = "Hall {edit}"), Door(RoomSide.Front)] {string.Join('\n', tables)}""");
    }

    private static string Names(int first, int count) => string.Join(", ", Enumerable.Range(first, count).Select(Name));

    /// <summary>An initial keeps each name different from the others.</summary>
    private static string Name(int number)
    {
        var initial = (char)('A' + (number / (Given.Length * Family.Length)));
        return $"\"{Given[number % Given.Length]} {initial}. {Family[number % Family.Length]}\"";
    }

    private static string Program(string attributes, string calls = "") =>
        $$"""
            using Sitdown;
            {{attributes}}
            partial class Hall
            {
                static byte[] Print() => Chart{{calls}}.Render();
            }
            """;
}
