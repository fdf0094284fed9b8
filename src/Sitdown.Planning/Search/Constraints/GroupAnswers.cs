using System.Numerics;

namespace Sitdown.Search;

/// <summary>
/// Asks a function about groups of people, and keeps its latest answers, since a search tries the same changes again and again.
/// </summary>
/// <param name="personCount">The number of people in its groups, which says how many answers are worth keeping.</param>
/// <param name="function">Gives the value for a person, or -1, and a group in the order of the roster.</param>
internal sealed class GroupAnswers(int personCount, Func<int, int[], double> function)
{
    private const int MostKept = 1 << 18;

    // A group is known by a sum of 64-bit numbers. If two ever had one sum, the separate check of the plan would show it.
    private readonly (ulong Key, double Value)[] _kept = new (ulong, double)[
        BitOperations.RoundUpToPowerOf2((uint)Math.Min(MostKept, (16L * personCount * personCount) + 1))
    ];

    public double For(int subject, List<int> group, WorkBudget budget)
    {
        var key = DeterministicRandom.Mix(ulong.MaxValue - (ulong)(subject + 1));
        foreach (var person in group)
        {
            key += DeterministicRandom.Mix((ulong)person + 1);
        }

        ref var kept = ref _kept[key & (ulong)(_kept.Length - 1)];
        budget.Spent += 8 + group.Count;
        if (kept.Key != key)
        {
            group.Sort();
            budget.Spent += FunctionConstraint.WorkPerCall * (group.Count + 1);
            kept = (key, function(subject, [.. group]));
        }

        return kept.Value;
    }
}
