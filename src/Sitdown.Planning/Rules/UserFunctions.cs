using Sitdown.Core;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Rules;

/// <summary>Makes the general forms from functions of people and seats. If one fails, the error names the rule and the people.</summary>
internal sealed class UserFunctions(SeatingRule rule, Roster roster, Venue venue)
{
    private const double LargestCost = 1e12;

    private int PersonCount => roster.People.Count;

    /// <summary>The value of a rule's answer.</summary>
    public static double Breach(bool isKept) => isKept ? 0 : 1;

    public SeatForm OfSeat(int[] people, Func<RosterEntry, ChartSeat, double> function) =>
        new(people, (person, seat) => Call(function, roster.People[person], venue.SeatAt(seat), OnSeat));

    public PairForm OfPair(Func<RosterEntry, RosterEntry, double> function) =>
        new(PersonCount, (first, second) => Call(function, roster.People[first], roster.People[second], AsPair));

    public TableForm OfTable(Func<IReadOnlyList<RosterEntry>, double> function) =>
        new(PersonCount, table => Call(static (own, people) => own(people), function, Entries(table), AtTable));

    public NeighborhoodForm OfNeighborhood(Proximity proximity, Func<RosterEntry, IReadOnlyList<RosterEntry>, double> function) =>
        new(PersonCount, proximity, (person, close) => Call(function, roster.People[person], Entries(close), AmongNeighbors));

    /// <summary>A function of one person alone, such as a condition or a key.</summary>
    public T OfPerson<T>(Func<RosterEntry, T> function, RosterEntry person)
    {
        try
        {
            return function(person);
        }
        catch (Exception cause) when (cause is not OperationCanceledException)
        {
            throw Failure(cause, new Situation([person], person.Name));
        }
    }

    private static Situation OnSeat(RosterEntry person, ChartSeat seat) => new([person], $"{person.Name} on {seat.Label}");

    private static Situation AsPair(RosterEntry first, RosterEntry second) => new([first, second], $"{first.Name} and {second.Name}");

    private static Situation AtTable(object function, IReadOnlyList<RosterEntry> people) => new(people, $"the table of {Names(people)}");

    private static Situation AmongNeighbors(RosterEntry person, IReadOnlyList<RosterEntry> neighbors) =>
        new(
            [person, .. neighbors],
            neighbors.Count == 0 ? $"{person.Name} with no neighbours" : $"{person.Name} next to {Names(neighbors)}"
        );

    private static string Names(IEnumerable<RosterEntry> people) => Wording.ShortList(people.Select(person => person.Name));

    private RosterEntry[] Entries(int[] people) => Array.ConvertAll(people, person => roster.People[person]);

    private double Call<TFirst, TSecond>(
        Func<TFirst, TSecond, double> function,
        TFirst first,
        TSecond second,
        Func<TFirst, TSecond, Situation> describe
    )
    {
        double value;
        try
        {
            value = function(first, second);
        }
        catch (Exception cause) when (cause is not OperationCanceledException)
        {
            throw Failure(cause, describe(first, second));
        }

        if (Math.Abs(value) <= LargestCost)
        {
            return value;
        }

        var situation = describe(first, second);
        var advice = "give a number between minus and plus a trillion, and make what must not happen a rule";
        throw rule.Error($"its function gives {MessageText.Number(value)} for {situation.Text}; {advice}", situation.People);
    }

    private SeatingPlanException Failure(Exception cause, Situation situation) =>
        rule.Error($"its function throws for {situation.Text}: {cause.Message}", situation.People, cause);

    private sealed record Situation(IReadOnlyList<RosterEntry> People, string Text);
}
