using Sitdown.Rules;
using Sitdown.Search;
using static Sitdown.Rules.RuleArgument;
using static Sitdown.Rules.UserFunctions;

namespace Sitdown;

// The built-in rules that are written on the general forms.
public sealed partial class SeatingRule
{
    /// <summary>A person is a neighbour of, or at one table with, at least one of some others.</summary>
    /// <param name="person">An id or a name.</param>
    /// <param name="people">The others. With none, the rule asks nothing.</param>
    public static SeatingRule WithOneOf(string person, params string[] people) => WithOneOf(person, people.AsEnumerable());

    /// <inheritdoc cref="WithOneOf(string, string[])"/>
    public static SeatingRule WithOneOf(string person, IEnumerable<string> people)
    {
        ArgumentNullException.ThrowIfNull(people);
        return new(new RuleCall(nameof(WithOneOf), Named), people.Prepend(person), (binder, who) =>
            WithFriends(binder, [(who[0], who[1..])])
        )
        {
            SelfReference = SelfReference.Refused,
            KeepsOrder = true,
        };
    }

    /// <summary>
    /// Everyone is a neighbour of, or at one table with, at least one of those whom they name in some columns. Whoever names nobody
    /// may sit anywhere.
    /// </summary>
    /// <param name="columns">The headers. Each cell is blank, or has an id or a name.</param>
    public static SeatingRule WithOneOfColumns(params string[] columns) =>
        ForEveryone(new RuleCall(nameof(WithOneOfColumns), Quoted(columns)), binder =>
            WithFriends(binder, [.. binder.Everyone.Select(person => (person, binder.PeopleNamedBy(person, columns)))])
        );

    /// <summary>
    /// A wish that costs its weight, which is 1 unless <see cref="Prefer"/> gives another, times each one's distance from a place.
    /// </summary>
    /// <param name="place">What <see cref="ChartSeat.DistanceTo"/> takes. A room without it is further from it than any other.</param>
    /// <param name="people">Ids or names.</param>
    public static SeatingRule NearTo(string place, params string[] people) => NearTo(place, people.AsEnumerable());

    /// <inheritdoc cref="NearTo(string, string[])"/>
    public static SeatingRule NearTo(string place, IEnumerable<string> people) =>
        new(new RuleCall(nameof(NearTo), Quoted(place), Named), people, (binder, who) => BySeat(who, binder.DistancesTo(place)), weight: 1);

    /// <summary>
    /// A wish that costs its weight, which is 1 unless <see cref="Prefer"/> gives another, times how much nearer each one is to a place
    /// than the furthest seat is.
    /// </summary>
    /// <inheritdoc cref="NearTo(string, string[])"/>
    public static SeatingRule FarFrom(string place, params string[] people) => FarFrom(place, people.AsEnumerable());

    /// <inheritdoc cref="FarFrom(string, string[])"/>
    public static SeatingRule FarFrom(string place, IEnumerable<string> people)
    {
        Requirement Bind(RuleBinder binder, int[] who)
        {
            var distances = binder.DistancesTo(place);
            var furthest = distances.Append(0).Max();
            return BySeat(who, Array.ConvertAll(distances, distance => furthest - distance));
        }

        return new(new RuleCall(nameof(FarFrom), Quoted(place), Named), people, Bind, weight: 1);
    }

    /// <summary>
    /// A wish that every table has about the same mean of a column of numbers. Blank cells do not count. A table that is drawn by lot
    /// costs about its weight, which is 1 unless <see cref="Prefer"/> gives another.
    /// </summary>
    public static SeatingRule BalanceAverage(string column) => Cost(new RuleCall(nameof(BalanceAverage), Quoted(column)), binder =>
        {
            binder.RequireTables("use PairCost to mix people at single desks");
            var scores = binder.StandardScores(column);
            double CostOf(double[] table) => table.Length == 0 ? 0 : table.Sum() * table.Sum() / table.Length;
            return new TableForm(scores.Length, table => CostOf([.. table.Select(person => scores[person]).OfType<double>()]))
            {
                IsNeverNegative = true,
            };
        });

    /// <summary>Every table that is in use has at least so many people of the roster. A smaller table stays empty.</summary>
    public static SeatingRule AtLeastPerTable(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        return ForEveryone(new RuleCall(nameof(AtLeastPerTable), Number(count)), binder =>
            binder.Functions.OfTable(people => Breach(people.Count >= count))
        );
    }

    private static SeatForm BySeat(int[] people, double[] costs) =>
        new(people, (_, seat) => costs[seat]) { IsCost = true, IsNeverNegative = true };

    private static NeighborhoodForm WithFriends(RuleBinder binder, (int Person, int[] Others)[] circles) =>
        binder.Functions.OfNeighborhood(Proximity.Company, (_, friends) => Breach(friends.Count > 0)) with
        {
            Circles = Array.FindAll(circles, circle => circle.Others.Length > 0),
        };
}
