using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>A column of the roster that is shown as badges. One that holds only ticks shows its heading, since "yes" says nothing.</summary>
internal sealed class BadgeColumn
{
    private static readonly HashSet<string> Ticks = ["x", "y", "yes", "true", "1", "j", "ja", "wahr", "✓", "✔"];
    private static readonly HashSet<string> Blanks = ["", "-", "–", "n", "no", "false", "0", "nein", "falsch"];

    private readonly string _column;
    private readonly bool _holdsTicks;

    public BadgeColumn(Roster roster, string column)
    {
        _column = roster.Column(column);
        _holdsTicks = roster.People.Select(PlainCell).All(cell => Ticks.Contains(cell) || Blanks.Contains(cell));
    }

    /// <summary>It is empty if the person has none.</summary>
    public string BadgeOf(RosterEntry person)
    {
        if (!_holdsTicks)
        {
            return Folding.Tidy(person.Cell(_column));
        }

        return Ticks.Contains(PlainCell(person)) ? _column : "";
    }

    private string PlainCell(RosterEntry person) => person.Cell(_column).Trim().ToLowerInvariant();
}
