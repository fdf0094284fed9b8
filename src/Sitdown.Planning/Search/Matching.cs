namespace Sitdown.Search;

/// <summary>Gives claimants each one of their own options, and moves earlier ones along where that makes room.</summary>
/// <param name="options">Each claimant's options, best first. Claimants who share an array are searched once.</param>
/// <param name="places">The number of options in all.</param>
internal sealed class Matching(int[][] options, int places)
{
    private readonly int[] _holders = Filled(places);
    private readonly int[] _reachedFrom = new int[places];
    private readonly Dictionary<int[], int> _firstFree = [];
    private readonly HashSet<int> _seenPlaces = [];
    private readonly HashSet<int[]> _seenLists = [];

    /// <summary>What each claimant has, or -1.</summary>
    public int[] PlaceOf { get; } = Filled(options.Length);

    /// <summary>After a claim has failed: claimants who have one option too few between them.</summary>
    public List<int> Rivals { get; } = [];

    public static int[] Filled(int length)
    {
        var none = new int[length];
        Array.Fill(none, -1);
        return none;
    }

    public void Give(int claimant, int place) => (PlaceOf[claimant], _holders[place]) = (place, claimant);

    /// <summary>Finds a place for one more claimant by the shortest chain of moves.</summary>
    public bool Claim(int claimant)
    {
        Rivals.Clear();
        Rivals.Add(claimant);
        for (var next = 0; next < Rivals.Count; next++)
        {
            var rival = Rivals[next];
            if (Free(options[rival]) is >= 0 and var free)
            {
                MoveAlong(rival, free);
                return true;
            }

            foreach (var place in _seenLists.Add(options[rival]) ? options[rival] : [])
            {
                if (_seenPlaces.Add(place))
                {
                    _reachedFrom[place] = rival;
                    Rivals.Add(_holders[place]);
                }
            }
        }

        // What was seen stays marked: no later claim can get through it either.
        return false;
    }

    // A place that is taken stays taken, so each list is read only once.
    private int Free(int[] list)
    {
        var index = _firstFree.GetValueOrDefault(list);
        while (index < list.Length && _holders[list[index]] >= 0)
        {
            index++;
        }

        _firstFree[list] = index;
        return index < list.Length ? list[index] : -1;
    }

    private void MoveAlong(int last, int place)
    {
        foreach (var rival in Rivals.Skip(1))
        {
            _seenPlaces.Remove(PlaceOf[rival]);
        }

        foreach (var rival in Rivals.TakeWhile(rival => rival != last))
        {
            _seenLists.Remove(options[rival]);
        }

        for (var claimant = last; place >= 0; )
        {
            var left = PlaceOf[claimant];
            Give(claimant, place);
            (claimant, place) = (left < 0 ? -1 : _reachedFrom[left], left);
        }
    }
}
