using static System.FormattableString;

namespace Sitdown.Generators.Tests;

/// <summary>The attributes of a measured room from a seed, with a name on each of its 120 to 400 seats.</summary>
internal sealed class RandomFullRoom(int seed)
{
    private static readonly string[] Given = ["Ada", "Bo", "Priya", "Chen", "Tomáš", "William", "Fatima", "Maximiliane", "Jean-Baptiste"];
    private static readonly string[] Family = ["Qi", "Quast", "Lind", "Okafor", "Nguyen", "van Dijk", "Quintanilla", "Papadopoulos"];

    private readonly Random _random = new(seed);

    public string Attributes()
    {
        var style = Pick("", "", ", Title = \"Hall\"", ", FontSize = \"11pt\"", ", Fit = NameFit.Shrink");
        var room = _random.Next(3) switch
        {
            0 => Tables("RoundTable", _random.Next(6, 11), Pick(3.8, 4.2, 5), Pick(3.8, 4.2, 5), style),
            1 => Tables("Desk", _random.Next(1, 4), Pick(2.4, 3), Pick(1.4, 2), style),
            _ => Block(style),
        };
        return room + Pick("", "[Labels]");
    }

    private string Tables(string kind, int seats, double stepX, double stepY, string style)
    {
        var count = _random.Next(120 + seats, 400) / seats;
        var across = (int)Math.Sqrt(1.4 * count * stepY / stepX);
        var deep = (count + across - 1) / across;
        var tables =
            from table in Enumerable.Range(0, count)
            let names = string.Join(", ", Enumerable.Range(0, seats).Select(_ => Name()))
            select Invariant($"[{kind}({names}, X = {(1 + (table % across)) * stepX}, Y = {(1 + (table / across)) * stepY})]");
        return Invariant($"[MeasuredRoom({(across + 1) * stepX}, {(deep + 1) * stepY}{style})]") + string.Concat(tables);
    }

    private string Block(string style)
    {
        var rows = _random.Next(8, 15);
        var seats = _random.Next(16, 28);
        var names =
            from row in Enumerable.Range(0, rows)
            from seat in Enumerable.Range(1, seats)
            select Invariant($"[Seat(\"{(char)('A' + row)}{seat}\", Name = {Name()})]");
        var block = Invariant($"[SeatBlock(X = 9, Y = 3, Rows = {rows}, Seats = {seats}{Pick("", ", Radius = 20")})]");
        return Invariant($"[MeasuredRoom(18, {rows + 3}{style})]") + block + string.Concat(names);
    }

    private string Name() => _random.Next(150) == 0 ? "\"Hubert Wolfeschlegelsteinhausen\"" : $"\"{Pick(Given)} {Pick(Family)}\"";

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
