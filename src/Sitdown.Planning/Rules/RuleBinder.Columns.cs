using Sitdown.Core;
using Sitdown.Rosters;
using Sitdown.Search;

namespace Sitdown.Rules;

// What rules read from the roster's cells.
internal sealed partial class RuleBinder
{
    // Whole numbers that fill most of a range up to this wide are codes, such as years, groups or grades.
    private const int WidestRangeOfCodes = 30;
    private const int FewValues = 10;

    public bool[] Meeting(Func<RosterEntry, bool> condition) => [.. roster.People.Select(person => Functions.OfPerson(condition, person))];

    public int[] Keys(string column)
    {
        var header = roster.Column(column);
        if (roster.People.FirstOrDefault(person => person.ValuesOf(header).Count > 1) is { } several)
        {
            // Compared as one text, "A; B" would count as unlike "A".
            throw new SeatingPlanException(
                $"{several.Name} has several values under {MessageText.Quote(header)} ({several[header]}); "
                    + "give everyone the one that counts with With, or give the rule a function",
                [several]
            );
        }

        return Keys(person => person.Cell(header).ToUpperInvariant());
    }

    /// <summary>For each person, the numbers of all their values in a column.</summary>
    public int[][] AllKeys(string column)
    {
        var header = roster.Column(column);
        return Indexes.Number(roster.People.Select(person => person.ValuesOf(header).Select(value => value.ToUpperInvariant())));
    }

    /// <summary>Numbers the keys in the order in which they first appear, and gives -1 for none.</summary>
    public int[] Keys<TKey>(Func<RosterEntry, TKey> keyOf)
    {
        // A dictionary needs a key type that is not nullable, which the tuple is.
        var numbers = new Dictionary<ValueTuple<TKey>, int>();
        var keys = Indexes.Unset(roster.People.Count);
        for (var person = 0; person < keys.Length; person++)
        {
            var key = Functions.OfPerson(keyOf, roster.People[person]);
            var isBlank = key is null || (key is string text && string.IsNullOrWhiteSpace(text));
            if (!isBlank)
            {
                var wrapped = ValueTuple.Create(key);
                numbers.TryAdd(wrapped, numbers.Count);
                keys[person] = numbers[wrapped];
            }
        }

        return keys;
    }

    /// <summary>The keys of a column that sorts people into kinds. In one of marks, 92 and 80 would be as unlike as 92 and 8.</summary>
    public int[] Kinds(string column)
    {
        var header = roster.Column(column);
        double?[] cells = [.. roster.People.Select(person => person.Cell(header)).Where(cell => cell.Length > 0).Select(CellNumber.Read)];
        double[] values = [.. cells.OfType<double>().Distinct()];
        var range = values.Length == 0 ? 0 : values.Max() - values.Min() + 1;
        var areCodes =
            Array.TrueForAll(values, double.IsInteger) && range <= Math.Min(WidestRangeOfCodes, Math.Max(FewValues, 1.2 * values.Length));
        var areMany = values.Length > FewValues || (values.Length > 2 && 2 * values.Length > cells.Length);
        if (areMany && !areCodes && 10 * cells.Count(cell => cell is null) <= cells.Length)
        {
            throw new SeatingPlanException(
                $"the column has {MessageText.Number(values.Length)} different numbers, each of which would be a kind of its own; "
                    + $"use BalanceAverage({MessageText.Quote(column)}), or give Balance a function if they are codes"
            );
        }

        return Keys(column);
    }

    /// <summary>How many standard deviations each person's number is above the mean, or null for a blank.</summary>
    public double?[] StandardScores(string column)
    {
        var header = roster.Column(column);
        double?[] numbers = [.. roster.People.Select(person => person.Cell(header).Length > 0 ? NumberOf(person, header) : (double?)null)];
        var mean = numbers.Average();
        var deviation = Math.Sqrt(numbers.Average(number => (number - mean) * (number - mean)) ?? 0);
        return Array.ConvertAll(numbers, number => (number - mean) / (deviation > 0 ? deviation : 1));
    }

    /// <summary>The others whom a person's cells name.</summary>
    public int[] PeopleNamedBy(int person, string[] columns)
    {
        var entry = roster.People[person];
        int Find(string header)
        {
            // A pupil who writes "Max", and is called Max, means the other one.
            var others = roster.Find(entry.Cell(header)).Where(other => other != person).ToList();
            try
            {
                return others is [var only] ? only : roster.IndexOf(entry.Cell(header));
            }
            catch (SeatingPlanException exception)
            {
                throw new SeatingPlanException($"under {MessageText.Quote(header)} of {entry.Name}, {exception.Message}", [entry]);
            }
        }

        var filled = columns.Select(roster.Column).Where(header => entry.Cell(header).Length > 0);
        return [.. filled.Select(Find).Distinct().Where(other => other != person)];
    }

    private static double NumberOf(RosterEntry person, string header) =>
        CellNumber.Read(person.Cell(header))
        ?? throw new SeatingPlanException(CellNumber.Describe(person.Name, header, person[header]), [person]);
}
