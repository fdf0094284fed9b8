namespace Sitdown.Search;

/// <summary>A set of people from which one can be drawn at random.</summary>
internal sealed class PersonSet(int people)
{
    private readonly int[] _members = new int[people];
    private readonly bool[] _isMember = new bool[people];

    public int Count { get; private set; }

    public int this[int index] => _members[index];

    public void Add(int person)
    {
        if (!_isMember[person])
        {
            (_isMember[person], _members[Count++]) = (true, person);
        }
    }

    public void Clear()
    {
        Array.Clear(_isMember);
        Count = 0;
    }

    public int RemoveAt(int index)
    {
        var person = _members[index];
        (_isMember[person], _members[index]) = (false, _members[--Count]);
        return person;
    }
}
