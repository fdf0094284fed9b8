using Sitdown.Core;
using Sitdown.Rosters;

namespace Sitdown;

/// <summary>The people to be seated. Immutable and thread-safe.</summary>
/// <example>
/// <code>
/// Roster roster = Roster.Load("7b.xlsx");
/// foreach (RosterNote note in roster.Notes)
/// {
///     Console.WriteLine(note.Message);
/// }
/// </code>
/// </example>
public sealed partial class Roster
{
    private readonly Dictionary<string, int> _byId = new(StringComparer.Ordinal);

    internal Roster(RosterEntry[] people, IEnumerable<string> columns, IEnumerable<SkippedRosterRow> skippedRows)
    {
        RosterLimits.CheckPeople(people.Length);
        for (var i = 0; i < people.Length; i++)
        {
            if (!_byId.TryAdd(people[i].Id, i))
            {
                var names = Wording.Quoted([people[_byId[people[i].Id]].Name, people[i].Name]);
                throw new RosterException(
                    $"the id {MessageText.Quote(people[i].Id)} is given to both {names}; give each person an id of their own"
                );
            }
        }

        People = people.AsReadOnly();
        Columns = [.. columns.Distinct(StringComparer.OrdinalIgnoreCase)];
        SkippedRows = [.. skippedRows];
    }

    /// <summary>Everyone, in the order of the file.</summary>
    public IReadOnlyList<RosterEntry> People { get; }

    /// <summary>
    /// The headers that a <see cref="RosterEntry"/> can be asked for. A column with no header goes by its number, from "1".
    /// </summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Every row that is not blank, not the header and not a person, with the reason.</summary>
    public IReadOnlyList<SkippedRosterRow> SkippedRows { get; }

    /// <summary>
    /// What is odd in the file but changes nobody's presence or name. A clean file has none.
    /// </summary>
    public IReadOnlyList<RosterNote> Notes { get; internal init; } = [];

    /// <summary>Lines that say how the file was read.</summary>
    internal IReadOnlyList<string> Description { get; init; } = [];

    /// <summary>Makes a roster of names as they are shown. A name that stands twice is two people.</summary>
    /// <param name="names">The names, which are not split at commas or reordered.</param>
    /// <exception cref="RosterException">A name is blank or too long.</exception>
    public static Roster FromNames(params string[] names) => FromNames(names.AsEnumerable());

    /// <inheritdoc cref="FromNames(string[])"/>
    public static Roster FromNames(IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        var people = names
            .Take(RosterLimits.People + 1)
            .Select(name => new RosterEntry("", NameParser.InOrder(name ?? "").Checked(), [], []))
            .ToArray();
        RosterLimits.CheckPeople(people.Length);
        DerivedIds.Fill(people);
        return new Roster(people, [], []);
    }

    /// <summary>Makes a roster from a program's own data, or from some of the people of other rosters.</summary>
    /// <param name="people">The people. One who lacks a column that others have gets a blank cell there.</param>
    /// <exception cref="RosterException">Two people have one id.</exception>
    public static Roster From(IEnumerable<RosterEntry> people)
    {
        ArgumentNullException.ThrowIfNull(people);
        var all = people
            .Take(RosterLimits.People + 1)
            .Select(person => person ?? throw new ArgumentException("A person is null.", nameof(people)))
            .ToArray();
        var columns = RosterEntry.ColumnsOf(all);
        return new Roster(
            Array.ConvertAll(all, person => person.Columns.Length == columns.Length ? person : person.Under(columns)),
            columns,
            []
        );
    }

    /// <summary>How the file was read: its kind, sheet and encoding, which column is what, and the counts. It names nobody.</summary>
    public override string ToString()
    {
        var rows = SkippedRows.Count == 1 ? "row" : "rows";
        var notes = Notes.Count == 1 ? "note" : "notes";
        var counts = MessageText.Text($"{Wording.People(People.Count)}, {SkippedRows.Count} {rows} left out, {Notes.Count} {notes}");
        return string.Join('\n', Description.Append(counts));
    }
}
