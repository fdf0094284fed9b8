namespace Sitdown.Search;

/// <summary>Chooses as few rooms as hold everyone; and of equally few, the earliest.</summary>
internal static class FewestRooms
{
    /// <summary>For each room, 0 if it is chosen, and else its rank among the others, from 1 for the largest.</summary>
    /// <param name="sizes">How many each room holds.</param>
    /// <param name="isRequired">The rooms that are used in any case.</param>
    /// <param name="people">How many are to be seated.</param>
    public static int[] Ranks(int[] sizes, bool[] isRequired, int people)
    {
        var rooms = Indexes.UpTo(sizes.Length);
        var left = people - rooms.Where(room => isRequired[room]).Sum(room => sizes[room]);
        var optional = Array.FindAll(rooms, room => !isRequired[room] && sizes[room] > 0);
        var largestFirst = optional.OrderByDescending(room => sizes[room]).ToList();
        var needed = 0;
        for (var held = 0; held < left && needed < largestFirst.Count; needed++)
        {
            held += sizes[largestFirst[needed]];
        }

        var isChosen = isRequired.ToArray();
        foreach (var room in optional.TakeWhile(_ => needed > 0))
        {
            largestFirst.Remove(room);
            var withLargest = sizes[room] + largestFirst.Take(needed - 1).Sum(later => sizes[later]);
            if (withLargest >= left || largestFirst.Count < needed)
            {
                isChosen[room] = true;
                left -= sizes[room];
                needed--;
            }
        }

        var ranks = new int[sizes.Length];
        var spare = rooms.Where(room => !isChosen[room]).OrderByDescending(room => sizes[room]).ToArray();
        for (var rank = 0; rank < spare.Length; rank++)
        {
            ranks[spare[rank]] = rank + 1;
        }

        return ranks;
    }
}
