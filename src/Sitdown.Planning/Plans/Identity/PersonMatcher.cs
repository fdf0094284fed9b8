using Sitdown.Rosters;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Plans.Identity;

/// <summary>
/// Decides whether a record of an earlier roster and one of today's are one person. It goes by ids that have stayed with their people,
/// then by names, and among namesakes by their cells. Where that leaves a choice, it throws.
/// </summary>
internal sealed class PersonMatcher
{
    // With more leavers times newcomers than this, it is another group of people, and no matter of a few corrected names.
    private const int MostComparedNames = 40_000;

    private readonly Roster _before;
    private readonly Roster _now;
    private readonly PersonEvidence _evidence;
    private readonly IdentityErrors _errors;
    private readonly int[] _indexNow;
    private readonly bool[] _isTaken;
    private bool _areRenumbered;

    private PersonMatcher(Roster before, Roster now, Func<RosterEntry, string>? seatOf)
    {
        _before = before;
        _now = now;
        _evidence = new PersonEvidence(before, now);
        _errors = new IdentityErrors(seatOf);
        _indexNow = Indexes.Unset(before.People.Count);
        _isTaken = new bool[now.People.Count];
    }

    private List<RosterEntry> Leavers => [.. _before.People.Where((_, index) => _indexNow[index] < 0)];

    private List<RosterEntry> Newcomers => [.. _now.People.Where((_, index) => !_isTaken[index])];

    /// <param name="before">The earlier roster.</param>
    /// <param name="now">Today's.</param>
    /// <param name="seatOf">Where an earlier person sat, for messages.</param>
    /// <exception cref="SeatingPlanException">Someone cannot be told from another.</exception>
    public static PersonMatch Match(Roster before, Roster now, Func<RosterEntry, string>? seatOf = null) =>
        before == now ? new PersonMatch(Indexes.UpTo(now.People.Count), []) : new PersonMatcher(before, now, seatOf).Match();

    /// <summary>A spreadsheet drops leading zeros, and exports add marks that keep it from doing so.</summary>
    private static string BareId(RosterEntry person) => IdText.Bare(person.Id).TrimStart('0').ToUpperInvariant();

    private PersonMatch Match()
    {
        CheckRenumbering();
        PairByIds();
        PairByNames(person => person.Name);
        PairByNames(person => NameIndex.KeyOf(person.Name));
        PairRenamed();
        RefuseNewIds();
        return new PersonMatch(_indexNow, Lookalikes());
    }

    private void CheckRenumbering()
    {
        var passedOn = Renumbering.Find(_before, _now, _evidence);
        if (passedOn is [var (before, now)] && before.Name != now.Name && PersonEvidence.HaveLikeNames(before, now))
        {
            // This may just as well be a new name, and a newcomer who has the old one.
            throw IdentityErrors.ReusedId(before, now);
        }

        _areRenumbered = passedOn.Count > 0;
    }

    private void PairByIds()
    {
        var areRowNumbers = Renumbering.AreRowNumbers(_before) && Renumbering.AreRowNumbers(_now);
        if (areRowNumbers && !_areRenumbered && Renumbering.OpenAtEnd(_before, _now, _evidence) is { } last && !IsOnBoth(last))
        {
            throw IdentityErrors.LastRows(last);
        }

        foreach (var (before, now) in UniquePairs.By(_before.People, _now.People, person => person.Id))
        {
            var isCopiedId = DerivedIds.IsMadeUp(before) && (DerivedIds.IsHandedOn(before.Id, now) || !DerivedIds.IsMadeUp(now));
            if (before != now && !isCopiedId && !HaveOwnIds(before, now))
            {
                continue;
            }

            if (areRowNumbers && before.Name != now.Name && !PersonEvidence.HaveLikeNames(before, now) && !_evidence.Agree(before, now))
            {
                throw IdentityErrors.ReusedId(before, now);
            }

            Pair(before, now);
        }
    }

    private void PairByNames(Func<RosterEntry, string> nameOf)
    {
        var newcomers = Newcomers.ToLookup(nameOf);
        foreach (var namesakes in Leavers.GroupBy(nameOf).Where(namesakes => newcomers.Contains(namesakes.Key)))
        {
            PairNamesakes([.. namesakes], [.. newcomers[namesakes.Key]]);
        }
    }

    private void PairNamesakes(List<RosterEntry> before, List<RosterEntry> now)
    {
        foreach (var column in _evidence.PersonalColumns)
        {
            PairAll(UniquePairs.By(before, now, person => PersonEvidence.ValueOf(person, column)), before, now);
        }

        PairAll(UniquePairs.By(before.Where(HasOwnId), now.Where(HasOwnId), BareId), before, now);
        if (before.Count == 0 || now.Count == 0 || before.Concat(now).All(HasOwnId))
        {
            return;
        }

        if (before is [var earlier] && now is [var today])
        {
            PairOnlyCandidates(earlier, today);
            return;
        }

        PairAll(NamesakeCells.Pairs(before, now, _evidence) ?? throw _errors.Namesakes(before, now), before, now);
    }

    private void PairOnlyCandidates(RosterEntry before, RosterEntry now)
    {
        if (_evidence.Conflict(before, now) is not { } column)
        {
            Pair(before, now);
        }
        else if (!HasOwnId(now))
        {
            throw IdentityErrors.OtherCell(before, now, column);
        }
    }

    /// <summary>A like name is not enough, and nor is an address, which a household may share; but the two together are.</summary>
    private void PairRenamed()
    {
        var keys = _evidence.PersonalColumns.Select(column => new Func<RosterEntry, string?>(person =>
            PersonEvidence.ValueOf(person, column)
        ));
        foreach (var keyOf in keys.Append(person => person.Id))
        {
            foreach (var (before, now) in UniquePairs.By(Leavers, Newcomers, keyOf))
            {
                if (!HaveOwnIds(before, now) && PersonEvidence.HaveLikeNames(before, now))
                {
                    Pair(before, now);
                }
            }
        }
    }

    /// <summary>Two ids are two people. But if that holds for half the roster, the ids are of another kind.</summary>
    private void RefuseNewIds()
    {
        var namesakes = UniquePairs.By(Leavers, Newcomers, person => NameIndex.KeyOf(person.Name));
        namesakes.RemoveAll(pair => _evidence.Conflict(pair.Before, pair.Now) is not null);
        if (namesakes.Count > 1 && 2 * namesakes.Count >= Math.Min(_before.People.Count, _now.People.Count))
        {
            throw IdentityErrors.NewIds(namesakes);
        }
    }

    private Dictionary<int, int> Lookalikes()
    {
        var leavers = Leavers;
        var newcomers = Newcomers.FindAll(person => !HasOwnId(person));
        if ((long)leavers.Count * newcomers.Count > MostComparedNames)
        {
            return [];
        }

        var alike = leavers.SelectMany(before => newcomers.Select(now => (Before: before, Now: now)));
        var pairs = alike.Where(pair => PersonEvidence.HaveLikeNames(pair.Before, pair.Now)).DistinctBy(pair => pair.Before);
        return pairs.DistinctBy(pair => pair.Now).ToDictionary(pair => IndexBefore(pair.Before), pair => IndexNow(pair.Now));
    }

    private bool IsOnBoth(RosterEntry person) => _before.People[IndexBefore(person)] == person;

    private bool HasOwnId(RosterEntry person) => !_areRenumbered && !DerivedIds.IsMadeUp(person);

    private bool HaveOwnIds(RosterEntry before, RosterEntry now) => HasOwnId(before) && HasOwnId(now);

    private int IndexBefore(RosterEntry person) => _before.IndexOfId(person.Id)!.Value;

    private int IndexNow(RosterEntry person) => _now.IndexOfId(person.Id)!.Value;

    private void PairAll(List<(RosterEntry Before, RosterEntry Now)> pairs, List<RosterEntry> leavers, List<RosterEntry> newcomers)
    {
        pairs.ForEach(pair => Pair(pair.Before, pair.Now));
        leavers.RemoveAll(person => _indexNow[IndexBefore(person)] >= 0);
        newcomers.RemoveAll(person => _isTaken[IndexNow(person)]);
    }

    private void Pair(RosterEntry before, RosterEntry now)
    {
        _indexNow[IndexBefore(before)] = IndexNow(now);
        _isTaken[IndexNow(now)] = true;
    }
}
