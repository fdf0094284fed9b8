namespace Sitdown.Search;

/// <summary>One of the general forms: a function of a seat, a pair, a table or a neighbourhood, as a rule or as a cost.</summary>
/// <param name="people">Whom it is about, in ascending order.</param>
/// <param name="isCost">Whether its values are costs. Otherwise each is 1 for a violation, and 0 for none.</param>
internal abstract class FunctionConstraint(int[] people, bool isCost) : Constraint(people)
{
    /// <summary>About what a call of a user's function costs for each person in it, as it reads their cells by header.</summary>
    public const int WorkPerCall = 25;

    public override bool IsCost => isCost;

    /// <summary>Whether it is known that no cost is below 0, so that a seating which costs nothing is the best.</summary>
    public bool IsNeverNegative { get; init; }

    /// <summary>Whether a cost, of at most twice its weight for one person, only shares out the seats that the options choose.</summary>
    public bool YieldsToOptions { get; init; }

    public override bool IsMonotone => !isCost || IsNeverNegative;

    /// <summary>The value that a member, who is not seated, would add on a free seat.</summary>
    public abstract double Added(SeatingState seating, int member, int seat);

    public override int AddedViolations(SeatingState seating, int member, int seat) => isCost ? 0 : (int)Added(seating, member, seat);

    /// <summary>A function may tell anyone from anyone.</summary>
    public override int SymmetryClass(int member) => member;

    /// <summary>Room for so many answers, each NaN until it is known; or null if they are too many.</summary>
    protected static double[]? Unanswered(long count, int most)
    {
        if (count > most)
        {
            return null;
        }

        var answers = new double[count];
        Array.Fill(answers, double.NaN);
        return answers;
    }
}
