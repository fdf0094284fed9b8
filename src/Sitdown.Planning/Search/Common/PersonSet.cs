namespace Sitdown.Search;

/// <summary>A set of people from which one can be drawn at random.</summary>
internal sealed class PersonSet(int personCount)
{
    private readonly int[] _members = new int[personCount];
    private readonly bool[] _isMember = new bool[personCount];

    public int Count { get; private set; }

    public int this[int index] => _members[index];

    public void Add(int person)
    {
        if (_isMember[person])
        {
            return;
        }

        _isMember[person] = true;
        _members[Count] = person;
        Count++;
    }

    public void Clear()
    {
        Array.Clear(_isMember);
        Count = 0;
    }

    /// <summary>Removes a person and returns them. The last member takes their index.</summary>
    public int RemoveAt(int index)
    {
        var person = _members[index];
        _isMember[person] = false;
        Count--;
        _members[index] = _members[Count];
        return person;
    }
}
