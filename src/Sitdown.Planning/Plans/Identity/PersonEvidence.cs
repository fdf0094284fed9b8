using Sitdown.Core;
using Sitdown.Rosters;
using Sitdown.Unicode;

namespace Sitdown.Plans.Identity;

/// <summary>What the names and the cells of two rosters say about whether two records are one person.</summary>
internal sealed class PersonEvidence
{
    public PersonEvidence(Roster before, Roster now)
    {
        SharedColumns = [.. before.Columns.Intersect(now.Columns, StringComparer.OrdinalIgnoreCase)];
        PersonalColumns = Array.FindAll(SharedColumns, DerivedIds.IsPersonal);
    }

    public string[] SharedColumns { get; }

    /// <summary>Those that seldom change and that namesakes do not share: an e-mail address, a login or a date of birth.</summary>
    public string[] PersonalColumns { get; }

    /// <summary>The cell in one letter case, or null if it is blank.</summary>
    public static string? ValueOf(RosterEntry person, string column) =>
        person.Cell(column) is [_, ..] cell ? cell.ToUpperInvariant() : null;

    /// <summary>Whether one name could be the other after a marriage or a correction.</summary>
    public static bool HaveLikeNames(RosterEntry before, RosterEntry now)
    {
        var isNameless = before.Name == before.Id || now.Name == now.Id;
        var hasSameGivenName = before.GivenName.Length > 0 && Folding.Plain(before.GivenName) == Folding.Plain(now.GivenName);
        return isNameless || hasSameGivenName || Spelling.Nearest(NameIndex.KeyOf(before.Name), [NameIndex.KeyOf(now.Name)]) is not null;
    }

    /// <summary>Whether a personal column has one value for both.</summary>
    public bool Agree(RosterEntry before, RosterEntry now) =>
        Array.Exists(PersonalColumns, column => ValueOf(before, column) is { } value && value == ValueOf(now, column));

    /// <summary>A personal column in which the two differ, if they agree in none.</summary>
    public string? Conflict(RosterEntry before, RosterEntry now)
    {
        var filled = Array.Find(PersonalColumns, column => ValueOf(before, column) is not null && ValueOf(now, column) is not null);
        return Agree(before, now) ? null : filled;
    }
}
