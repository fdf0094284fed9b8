namespace Sitdown.Core;

/// <summary>What people write in a plan of a hall besides its seats, in English, German, French, Spanish and Dutch.</summary>
internal static class MapWords
{
    private static readonly HashSet<string> Floor = Of("x xx xxx n/a aisle gap empty blank gang leer allée vide pasillo gangpad leeg");

    private static readonly HashSet<string> Rows = Of("row reihe rang rangée fila rij");

    private static readonly HashSet<string> Fixtures = Of(
        "stage screen board whiteboard blackboard lectern podium projector door exit entrance window wall pillar stairs front back rear "
            + "bühne leinwand tafel pult tür eingang ausgang fenster säule treppe vorne hinten "
            + "scène écran tableau estrade porte entrée sortie escenario pantalla pizarra puerta entrada salida "
            + "toneel scherm deur ingang uitgang"
    );

    /// <summary>Whether it stands for a place with no seat, as "x", "-" and "aisle" do. A picture such as "♿" may be a label.</summary>
    public static bool IsMark(string text) => Floor.Contains(text) || text.All(IsSign);

    public static bool IsFixture(string word) => Fixtures.Contains(word);

    public static bool IsRow(string word) => Rows.Contains(word);

    // What people draw lines and crosses with, and the dashes and boxes of typography.
    private static bool IsSign(char letter) =>
        "-_=~|/\\+*#:.?×·✗✕".IndexOf(letter) >= 0 || letter is (>= '\u2010' and <= '\u2026') or (>= '\u2500' and <= '\u25A1');

    private static HashSet<string> Of(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);
}
