using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>A row's own person, and those who come with them.</summary>
internal sealed class Host(SheetRow row, PersonName name, string id)
{
    private List<Companion>? _companions;

    public SheetRow Row => row;

    public PersonName Name => name;

    public string Id => id;

    public string Heading { get; init; } = "";

    /// <summary>Why the row may be no person.</summary>
    public string? Doubt { get; set; }

    public List<Companion> Companions => _companions ??= [];

    public bool HasCompanions => _companions?.Count > 0;

    /// <summary>The hosts of the same party, in the order of the file. They all share the list.</summary>
    public List<Host>? Party { get; set; }
}

/// <summary>Joins rows into parties, so that nobody is there twice, and fills each party up to its head count.</summary>
internal sealed class Parties(ColumnMap map, List<Host> hosts)
{
    private int _unnamed;

    /// <summary>The column whose value says which rows are one party.</summary>
    public static Column? HouseholdColumn(ColumnMap map) =>
        map
            .Others.Where(column => HeaderWords.IsOneOf(column.Header, Vocabulary.Households))
            .MaxBy(column => RosterEntry.IsSameColumn(column.Header, "Party"));

    public void Complete(bool hasRowsPerPerson)
    {
        var household = HouseholdColumn(map)?.Index;
        JoinAll(hosts.Where(host => host.Row[household].Length > 0).GroupBy(host => host.Row[household], StringComparer.OrdinalIgnoreCase));
        JoinAll(hosts.Where(_ => hasRowsPerPerson).GroupBy(host => host.Id + host.Name.Whole));
        var byName = hosts.ToLookup(host => host.Name.Whole, StringComparer.OrdinalIgnoreCase);
        foreach (var host in hosts)
        {
            host.Companions.RemoveAll(companion => JoinOwnRow(host, companion, byName));
        }

        foreach (var party in hosts.Select(host => host.Party ??= [host]).Distinct().ToList())
        {
            party.Sort((first, second) => first.Row.Line.CompareTo(second.Row.Line));
            DropRepeats(party);
            map.Companions.Counts.ForEach(count => Fill(party, count.Column, count.Scope));
        }
    }

    private static void JoinAll(IEnumerable<IEnumerable<Host>> groups)
    {
        foreach (var (first, other) in groups.SelectMany(group => group.Zip(group.Skip(1))))
        {
            Join(first, other);
        }
    }

    private static void Join(Host one, Host other)
    {
        var (first, second) = (one.Party ??= [one], other.Party ??= [other]);
        var (larger, smaller) = first.Count < second.Count ? (second, first) : (first, second);
        if (larger != smaller)
        {
            larger.AddRange(smaller);
            smaller.ForEach(host => host.Party = larger);
        }
    }

    /// <summary>Whether a companion has a row of their own, which then joins the party. A child may be called after a parent.</summary>
    private static bool JoinOwnRow(Host host, Companion companion, ILookup<string, Host> byName)
    {
        var namesakes = byName[companion.Name?.Whole ?? ""].Take(3).Where(other => other != host).ToList();
        var other = namesakes.Find(other => other.Party is not null && other.Party == host.Party) ?? namesakes.FirstOrDefault();
        if (other is null || (companion.IsChild && IsParent(other, host, companion)))
        {
            return false;
        }

        if (companion.IsChild && (host.Party is null || other.Party != host.Party))
        {
            throw Advice.Ask(
                MessageText.Text($"the child {MessageText.Quote(other.Name.Whole)} may be the person of line {other.Row.Line}; ")
                    + "take the name out of the cell if so, and else add to it, as with 'Jr.'",
                companion.Row.Line,
                CompanionReader.LeaveOut
            );
        }

        Join(host, other);
        return true;
    }

    private static bool IsParent(Host other, Host host, Companion child)
    {
        var cells = host.Row.Filled.Count(cell => cell.Equals(child.Name!.Value.Whole, StringComparison.OrdinalIgnoreCase));
        return other.Companions.Count > 0 || cells > 1 || host.Companions.Exists(partner => !partner.IsChild && partner.Name == child.Name);
    }

    /// <summary>Both parents may list their children.</summary>
    private static void DropRepeats(List<Host> party)
    {
        var named = new HashSet<(string, bool)>();
        foreach (var host in party.Count > 1 ? party : [])
        {
            host.Companions.RemoveAll(companion =>
                companion.Name is { } name && !named.Add((name.Whole.ToUpperInvariant(), companion.IsChild))
            );
        }
    }

    /// <summary>A number that stands alike on each row of a party is the whole party's. Otherwise each row has its own.</summary>
    private void Fill(List<Host> party, Column column, CountScope scope)
    {
        var counted = party.FindAll(host => host.Row[column.Index].Length > 0);
        var isShared = scope != CountScope.Partners && counted.DistinctBy(host => host.Row[column.Index]).Count() == 1;
        foreach (var host in counted.Take(isShared ? 1 : counted.Count))
        {
            var cell = host.Row[column.Index];
            var count = PeopleCell.Unnamed(cell);
            if (count is null || (scope == CountScope.Children && count > 0 && !CellText.HasDigit(cell)))
            {
                count = host.Companions.Exists(companion => companion.IsChild) ? 1 : throw CompanionReader.Unclear(host.Row, column);
            }

            var missing = count.Value - (isShared ? party : [host]).Sum(member => Present(member, scope));
            if (scope == CountScope.Partners && column.Meaning.OwnerNumber.Length > 0)
            {
                missing =
                    count.Value - host.Companions.Count(companion => companion.Group?.Owner.OwnerNumber == column.Meaning.OwnerNumber);
            }

            if (count == 0 && scope == CountScope.Everyone)
            {
                host.Doubt ??= $"has 0 under {column.Quoted}, which counts them too (head it 'Plus ones' if it does not)";
            }
            else if (count == 0 && missing < 0 && column.Kind == ColumnKind.Person && scope == CountScope.Partners)
            {
                throw CompanionReader.Unclear(host.Row, column);
            }

            var group = map.Companions.Groups.Find(group => scope < CountScope.Adults && group.IsChild == (scope == CountScope.Children));
            var unnamed = new Companion(host.Row, column, null, group) { IsChild = scope == CountScope.Children };
            RosterLimits.CheckPeople(_unnamed += Math.Max(0, missing));
            host.Companions.AddRange(Enumerable.Repeat(unnamed, Math.Max(0, missing)));
        }
    }

    private static int Present(Host host, CountScope scope) =>
        scope switch
        {
            CountScope.Children => host.Companions.Count(companion => companion.IsChild),
            CountScope.Partners => host.Companions.Count(companion => !companion.IsChild) + Math.Min(1, host.Party!.Count - 1),
            CountScope.Adults => 1 + host.Companions.Count(companion => !companion.IsChild),
            _ => 1 + host.Companions.Count,
        };
}
