using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>A column of the roster that is shown as badges. A tick shows the column's heading, since "yes" says nothing.</summary>
internal sealed class BadgeColumn
{
    private static readonly HashSet<string> Ticks = ["x", "y", "yes", "true", "1", "j", "ja", "wahr", "✓", "✔"];
    private static readonly HashSet<string> Blanks = ["", "-", "–", "n", "no", "false", "0", "nein", "falsch"];

    private readonly string _column;

    // The marks that are values like any other here: 1 among numbers, Y among letters, "no" among codes of languages.
    private readonly HashSet<string> _values;

    public BadgeColumn(Roster roster, string column)
    {
        _column = roster.Column(column);
        var others = roster.People.Select(PlainCell).Except(Ticks).Except(Blanks).ToList();
        _values = [.. Ticks.Concat(Blanks).Where(mark => IsOneOf(others, mark))];
    }

    /// <summary>Whether a cell is blank, or a word such as "none".</summary>
    public static bool SaysNothing(string cell) =>
        cell.TrimEnd('.').ToLowerInvariant() is var word && (Blanks.Contains(word) || word is "none" or "n/a" or "nil" or "keine");

    /// <summary>It is empty if the person has none.</summary>
    public string BadgeOf(RosterEntry person)
    {
        var cell = PlainCell(person);
        if (_values.Contains(cell) || !(Ticks.Contains(cell) || Blanks.Contains(cell)))
        {
            return Folding.Tidy(person.Cell(_column));
        }

        return Ticks.Contains(cell) ? _column : "";
    }

    private static bool IsOneOf(List<string> others, string mark)
    {
        if (mark is "0" or "1")
        {
            return others.Exists(other => other.All(char.IsAsciiDigit));
        }

        // One stray "na" does not make codes of a column of "yes" and "no".
        var alike = others.Count(other => other.Length == mark.Length && other.All(char.IsLetter));
        return mark.Length is 1 or 2 && mark.All(char.IsLetter) && alike >= mark.Length;
    }

    private string PlainCell(RosterEntry person) => person.Cell(_column).Trim().ToLowerInvariant();
}
