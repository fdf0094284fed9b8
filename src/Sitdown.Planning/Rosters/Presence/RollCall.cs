using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Settles who of those listed is there: by the user's test, or by statuses, replies and roles where those are plain.</summary>
internal sealed class RollCall
{
    private const int MostTerms = 200;
    private const int MostEvents = 8;

    private readonly List<Listing> _people;
    private readonly List<StandingColumn> _columns;

    private RollCall(List<Listing> people, ICollection<string> headers)
    {
        _people = people;
        var all = people[0]
            .Entry.Columns.Select((header, index) => headers.Contains(header) ? StandingColumn.Of(header, index, people) : null);
        _columns = [.. all.OfType<StandingColumn>()];
    }

    /// <param name="people">Everyone, with the same columns.</param>
    /// <param name="headers">The columns that hold no names, ids or companions.</param>
    /// <param name="options">The user's options.</param>
    /// <param name="log">Takes those who are left out.</param>
    public static List<Listing> Present(List<Listing> people, ICollection<string> headers, RosterOptions options, ReadingLog log)
    {
        if (options.SkipHiddenRows == true)
        {
            people = Without(people, Concealment, log);
        }

        if (options.Keep is { } keep)
        {
            RosterEntry[] entries = [.. people.Select(person => person.Entry)];
            DerivedIds.Fill(entries);
            var dropped = people.Where((_, index) => !keep(entries[index])).ToHashSet();
            people = Without(people, person => dropped.Contains(person) ? "does not pass RosterOptions.Keep" : null, log);
        }
        else if (!options.KeepEveryone && people.Count > 0)
        {
            var call = new RollCall(people, headers);
            call.CheckSecondReplies(options);
            call.CheckEvents();
            call.CheckDoubts();
            people = Without(people, call.Absence, log);
        }

        if (options.SkipHiddenRows is null)
        {
            Advice[] choices =
            [
                new("to leave out what is hidden or struck through", "SkipHiddenRows = true"),
                new("to seat them", "SkipHiddenRows = false"),
            ];
            Listing.AskAbout(people, Concealment, () => choices);
        }

        return people;
    }

    private static string? Concealment(Listing person) => person.Concealment is { } how ? $"is {how}" : null;

    private static List<Listing> Without(List<Listing> people, Func<Listing, string?> absence, ReadingLog log)
    {
        var present = new List<Listing>(people.Count);
        foreach (var person in people)
        {
            if (absence(person) is { } reason)
            {
                log.Skip(person.Line, $"{person.Quoted} {reason}", person.Place);
            }
            else
            {
                present.Add(person);
            }
        }

        return present;
    }

    private static string? Fact(Listing person, List<StandingColumn> columns, Verdict verdict)
    {
        foreach (var column in columns)
        {
            if (column.VerdictOn(person) == verdict)
            {
                return column.Fact(person);
            }
        }

        return null;
    }

    private static string? Absence(Listing person, List<StandingColumn> columns) =>
        Fact(person, columns, Verdict.Gone)
        ?? person.Absence
        ?? (person.Follows is { } host && Absence(host, columns) is not null ? $"would come with {host.Quoted}" : null);

    private string? Absence(Listing person) => Absence(person, _columns);

    private string? Doubt(Listing person) => Absence(person) is null ? person.Doubt ?? Fact(person, _columns, Verdict.Doubtful) : null;

    private void CheckDoubts() =>
        Listing.AskAbout(_people, Doubt, () =>
            [Test("to leave them out", _columns, Verdict.Stays), Test("to seat them", _columns, Verdict.Doubtful)]
        );

    /// <summary>Someone who comes to the ceremony may not come to the brunch.</summary>
    private void CheckEvents()
    {
        var replies = _columns.FindAll(column => column.IsReply);
        Listing.AskAbout(replies.Count < 2 ? [] : _people, Difference, () => replies.Take(MostEvents).Select(GoBy));

        string? Difference(Listing person)
        {
            var differs = replies.DistinctBy(column => column.VerdictOn(person) == Verdict.Stays).Count() > 1;
            return differs ? Wording.ShortList(replies.Select(reply => reply.Fact(person))) : null;
        }

        Advice GoBy(StandingColumn reply) =>
            Test($"to seat those with a yes under {MessageText.Quote(reply.Header)}", [reply, .. _columns.Except(replies)], Verdict.Stays);
    }

    /// <summary>A form keeps the first answer of someone who has changed their mind.</summary>
    private void CheckSecondReplies(RosterOptions options)
    {
        foreach (var reply in _columns.Where(column => column.IsReply || column.Kind == ColumnKind.Attendance))
        {
            var namesakes = RepeatedRows.Of(_people).SelectMany(rows => rows.GroupBy(row => row.Entry.Cell(options.RowPer ?? "")));
            if (namesakes.FirstOrDefault(rows => rows.DistinctBy(reply.VerdictOn).Count() > 1)?.ToList() is { } rows)
            {
                throw Advice.Ask(
                    $"{Listing.Describe(rows, reply.Fact)}; if that is one person, delete the reply that does not hold",
                    rows[0].Line,
                    Test("to leave them out", _columns, Verdict.Stays, [.. rows]),
                    Test("to seat them", _columns, Verdict.Stays)
                );
            }
        }
    }

    /// <summary>A test for <see cref="RosterOptions.Keep"/>. It replaces all of this reading, so it repeats what is plain too.</summary>
    private Advice Test(string aim, List<StandingColumn> columns, Verdict worstKept, HashSet<Listing>? alsoOut = null)
    {
        bool IsOut(Listing person) =>
            Absence(person, columns) is not null
            || alsoOut?.Contains(person) == true
            || (worstKept == Verdict.Stays && (person.Doubt is not null || (person.Follows is { } host && IsOut(host))))
            || IsOutByCell(person);
        bool IsOutByCell(Listing person) => columns.Exists(column => column.VerdictOn(person) > worstKept);
        var byName = _people
            .Where(person => IsOut(person) && !IsOutByCell(person))
            .Select(person => $"person.Name != {Advice.Literal(person.Entry.Name)}");
        var terms = columns.SelectMany(column => column.Terms(worstKept)).Concat(byName.Distinct()).Take(MostTerms + 1).ToList();
        return terms.Count > MostTerms
            ? new Advice("to seat everyone, once those who are not there are deleted", "Keep = person => true")
            : new Advice(aim, $"Keep = person => {string.Join(" && ", terms.DefaultIfEmpty("true"))}");
    }
}
