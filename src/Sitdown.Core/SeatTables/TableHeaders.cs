using System.Text.RegularExpressions;

namespace Sitdown.Core;

/// <summary>Which column of a seat table holds what. Each is an index, or -1.</summary>
internal sealed class TableHeaders
{
    // A unit, as in "x (m)" or "pos_x_px", and the words round an axis.
    private const string Noise = @"\(.*?\)|\[.*?\]|[\W_]|position|pos|coordinate|coord|koordinate";
    private const string Axis = "^(?:seat)?([xy])(?:in)?(?:px|pixels?|m|cm|mm|ft|meters?|metres?|feet)?$";

    private readonly string[] _keys;

    public TableHeaders(string[] names)
    {
        Names = names;
        _keys = Array.ConvertAll(names, KeyOf);
        Row = Find("row rownumber rowname rowlabel reihe rang rangée fila rij");
        Seat = Find("seat seatnumber seatno number platz sitz sitzplatz platznummer nummer siège place asiento stoel");
        Label = Find("label seatlabel seatname bezeichnung");
        Label = Label < 0 && Seat < 0 ? Find("name seatid id seatguid") : Label;
        Zone = Find("zone zonename section block area bereich");
        X = Find("x column col spalte");
        Y = Find("y");
    }

    /// <summary>The headers as they are written.</summary>
    public string[] Names { get; }

    public int Label { get; }

    public int Zone { get; }

    public int Row { get; }

    public int Seat { get; }

    public int X { get; }

    public int Y { get; }

    /// <summary>Whether the header of x says that its numbers are lengths, however large they are.</summary>
    public bool HasSmallUnit => X >= 0 && Regex.IsMatch(Names[X], "(?<![a-z])[cm]m(?![a-z])");

    /// <summary>How many of the columns that name and place a seat there are.</summary>
    public int KnownCount => new[] { Label, Row, Seat, X, Y }.Count(column => column >= 0);

    /// <summary>The columns that neither name nor place a seat.</summary>
    public IEnumerable<int> Others => Enumerable.Range(0, Names.Length).Except([Label, Zone, Row, Seat, X, Y]);

    /// <summary>A word in small letters, without what does not change its meaning.</summary>
    public static string KeyOf(string word) => Regex.Replace(Regex.Replace(word.ToLowerInvariant(), Noise, ""), Axis, "$1");

    /// <summary>The column of the first of some words that is a header.</summary>
    private int Find(string words) =>
        words.Split(' ').Select(word => Array.IndexOf(_keys, word)).Where(column => column >= 0).DefaultIfEmpty(-1).First();
}
