using Sitdown.Core;
using Sitdown.Rosters;
using Sitdown.Unicode;

namespace Sitdown;

/// <summary>The people to be seated. Immutable and thread-safe.</summary>
public sealed class Roster
{
    private readonly Dictionary<string, int> _byId = new(StringComparer.Ordinal);
    private readonly Lazy<NameIndex> _byName;

    internal Roster(RosterEntry[] people, IEnumerable<string> columns, IEnumerable<SkippedRosterRow> skippedRows)
    {
        RosterLimits.CheckPeople(people.Length);
        for (var i = 0; i < people.Length; i++)
        {
            if (!_byId.TryAdd(people[i].Id, i))
            {
                var names = Phrase.Quoted([people[_byId[people[i].Id]].Name, people[i].Name]);
                throw new RosterException(
                    $"the id {MessageText.Quote(people[i].Id)} is given to both {names}; give each person an id of their own"
                );
            }
        }

        People = people.AsReadOnly();
        Columns = [.. columns.Distinct(StringComparer.OrdinalIgnoreCase)];
        SkippedRows = [.. skippedRows];
        _byName = new(() => new NameIndex(People));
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
    /// Reads a CSV or text file, an xlsx or xls workbook, or a plain list of names. The content decides, not the extension.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="RosterException">The content is not a roster, is ambiguous or is too large.</exception>
    public static Roster Load(string path, RosterOptions? options = null)
    {
        // A spreadsheet program may still have the file open.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Load(stream, options);
    }

    /// <summary>Reads a roster from the stream's position to its end, and leaves the stream open.</summary>
    /// <param name="stream">The content of a file.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="RosterException">The content is not a roster, is ambiguous or is too large.</exception>
    public static Roster Load(Stream stream, RosterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return RosterFile.Read(stream, options ?? new RosterOptions());
    }

    /// <summary>Makes a roster of names, given name first. A name that stands twice is two people.</summary>
    /// <param name="names">The names, which are not split at commas or reordered.</param>
    /// <exception cref="RosterException">A name is blank or too long.</exception>
    public static Roster FromNames(params string[] names) => FromNames(names.AsEnumerable());

    /// <inheritdoc cref="FromNames(string[])"/>
    public static Roster FromNames(IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        var people = names
            .Take(RosterLimits.People + 1)
            .Select(name => new RosterEntry("", PersonName.AsWritten(name ?? "").Checked(), [], []))
            .ToArray();
        RosterLimits.CheckPeople(people.Length);
        DerivedIds.Fill(people);
        return new Roster(people, [], []);
    }

    /// <summary>Makes a roster from a program's own data, or from some of the people of other rosters.</summary>
    /// <param name="people">The people.</param>
    /// <exception cref="RosterException">Two people have one id.</exception>
    public static Roster From(IEnumerable<RosterEntry> people)
    {
        ArgumentNullException.ThrowIfNull(people);
        var all = people
            .Take(RosterLimits.People + 1)
            .Select(person => person ?? throw new ArgumentException("A person is null.", nameof(people)))
            .ToArray();
        return new Roster(all, all.Select(person => person.Columns).Distinct().SelectMany(columns => columns), []);
    }

    internal int? IndexOfId(string id) => _byId.TryGetValue(id, out var index) ? index : null;

    /// <summary>Everyone whom a name may mean.</summary>
    internal IReadOnlyList<int> Named(string name) => _byName.Value.Find(name);
}
