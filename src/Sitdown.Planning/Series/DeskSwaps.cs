using Sitdown.Search;

namespace Sitdown.Series;

/// <summary>Mends rules and lowers costs by swapping stays between two desks, which leaves every stay whole.</summary>
internal sealed class DeskSwaps(DeterministicRandom random, WorkBudget budget)
{
    private const int Rounds = 6;
    private const double TriesInRound = 24;
    private const double Rounding = 1e-9;

    public void Improve(List<Stay> stays)
    {
        var hopeful = stays;
        for (var round = 0; round < Rounds; round++)
        {
            hopeful = hopeful.FindAll(stay => Improve(stay) || IsInViolation(stay));
        }
    }

    private static bool IsInViolation(Stay stay) =>
        Array.Exists(stay.Visits, visit => visit.Meeting.Seating.IsInViolation(visit.Person, includeWishes: true));

    /// <summary>Tries other desks for a stay, and tells whether any was better.</summary>
    private bool Improve(Stay stay)
    {
        budget.Checkpoint();
        var hasCosts = Array.Exists(stay.Visits, visit => visit.Meeting.HasCosts(visit.Person));
        var hasGained = false;
        for (var tries = budget.Scaled(TriesInRound); tries > 0 && (hasCosts || IsInViolation(stay)); tries--)
        {
            hasGained |= TrySwap(stay, stay.Allowed.At(random.Below(stay.Choices)));
        }

        return hasGained;
    }

    private static bool TrySwap(Stay stay, int desk)
    {
        var sum = stay.Desk + desk;
        if (desk == stay.Desk || ChainOf(stay, sum) is not { } chain)
        {
            return false;
        }

        Meeting[] meetings = [.. chain.SelectMany(each => each.Visits).Select(visit => visit.Meeting).Distinct()];
        var before = ScoreOf(meetings);
        Swap(chain, sum);
        var after = ScoreOf(meetings);
        var isBetter = after.Violations == before.Violations ? after.Cost < before.Cost - Rounding : after.Violations < before.Violations;
        if (!isBetter)
        {
            Swap(chain, sum);
        }

        return isBetter;
    }

    /// <summary>All that must change desks with a stay, or null if one of them may not.</summary>
    /// <param name="first">The stay.</param>
    /// <param name="sum">The sum of the two desks' numbers, from which either gives the other.</param>
    private static List<Stay>? ChainOf(Stay first, int sum)
    {
        List<Stay> chain = [first];
        for (var next = 0; next < chain.Count; next++)
        {
            var stay = chain[next];
            if (stay.IsKept || !stay.Allowed.Contains(sum - stay.Desk))
            {
                return null;
            }

            var inTheWay = stay.Visits.Select(visit => visit.Meeting.StayAt(sum - stay.Desk)).OfType<Stay>();
            chain.AddRange([.. inTheWay.Except(chain)]);
        }

        return chain;
    }

    private static void Swap(List<Stay> chain, int sum)
    {
        var moves = chain.ConvertAll(stay => (Stay: stay, To: sum - stay.Desk));
        chain.ForEach(stay => stay.Lift());
        moves.ForEach(move => move.Stay.Seat(move.To));
    }

    /// <summary>Each breach of a wish counts, since one that costs its weight once is mended breach by breach.</summary>
    private static (long Violations, double Cost) ScoreOf(Meeting[] meetings) =>
        (
            meetings.Sum(meeting => meeting.Seating.Score.Violations),
            meetings.Sum(meeting => meeting.Seating.Score.Cost + meeting.Seating.Score.WeightedSoftViolations)
        );
}
