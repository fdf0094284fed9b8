namespace Sitdown.Search;

/// <summary>
/// Learns from a rule's answers whom a person does well next to: those who were there when it was kept, and have not been when it was
/// broken. It only suggests seats, so a wrong guess costs nothing but a try.
/// </summary>
internal sealed class GoodCompany(int personCount)
{
    private const int Slots = 16;

    // For each person, some whom they may need, and some who may need them.
    private readonly int[] _needed = Indexes.Unset(personCount * Slots);
    private readonly int[] _needing = Indexes.Unset(personCount * Slots);

    public void Learn(int person, List<int> neighbors, bool isKept)
    {
        foreach (var other in neighbors)
        {
            Note(_needed.AsSpan(person * Slots, Slots), other, isKept);
            Note(_needing.AsSpan(other * Slots, Slots), person, isKept);
        }
    }

    /// <summary>Someone whom a person may need or be needed by, or -1.</summary>
    public int Pick(int person, DeterministicRandom random)
    {
        var slots = (random.Chance(50) ? _needed : _needing).AsSpan(person * Slots, Slots);
        var count = slots.IndexOf(-1) is >= 0 and var free ? free : Slots;
        return count == 0 ? -1 : slots[random.Below(count)];
    }

    /// <summary>The slots hold the latest first, and the free ones last.</summary>
    private static void Note(Span<int> slots, int person, bool isKept)
    {
        var index = slots.IndexOf(person);
        if (isKept)
        {
            slots[..(index >= 0 ? index : Slots - 1)].CopyTo(slots[1..]);
            slots[0] = person;
        }
        else if (index >= 0)
        {
            slots[(index + 1)..].CopyTo(slots[index..]);
            slots[^1] = -1;
        }
    }
}
