using System.Numerics;

namespace Sitdown.Series;

/// <summary>Some desks as bits, so that those which are free in several meetings are found many at a time.</summary>
internal sealed class DeskSet
{
    private const int WordSize = 64;

    private readonly ulong[] _words;

    public DeskSet(int deskCount, IEnumerable<int> desks)
    {
        _words = new ulong[(deskCount / WordSize) + 1];
        foreach (var desk in desks)
        {
            Add(desk);
        }
    }

    private DeskSet(ulong[] words) => _words = words;

    public int Count => _words.Sum(BitOperations.PopCount);

    public bool Contains(int desk) => (_words[desk / WordSize] & Bit(desk)) != 0;

    public void Add(int desk) => _words[desk / WordSize] |= Bit(desk);

    public void Remove(int desk) => _words[desk / WordSize] &= ~Bit(desk);

    public DeskSet Copy() => new([.. _words]);

    public DeskSet IntersectWith(DeskSet other)
    {
        for (var word = 0; word < _words.Length; word++)
        {
            _words[word] &= other._words[word];
        }

        return this;
    }

    /// <summary>Its desks from one on, and then those before that.</summary>
    public IEnumerable<int> From(int start)
    {
        for (var desk = Next(start); desk >= 0; desk = Next(desk + 1))
        {
            yield return desk;
        }

        for (var desk = Next(0); desk >= 0 && desk < start; desk = Next(desk + 1))
        {
            yield return desk;
        }
    }

    /// <summary>The desk that so many of its others come before, or 0 if it has too few.</summary>
    public int At(int index)
    {
        for (var word = 0; word < _words.Length; word++)
        {
            var count = BitOperations.PopCount(_words[word]);
            if (index < count)
            {
                return From(word * WordSize).ElementAt(index);
            }

            index -= count;
        }

        return 0;
    }

    private static ulong Bit(int desk) => 1UL << (desk % WordSize);

    private int Next(int desk)
    {
        var word = desk / WordSize;
        var bits = _words[word] & ~(Bit(desk) - 1);
        while (bits == 0 && ++word < _words.Length)
        {
            bits = _words[word];
        }

        return bits == 0 ? -1 : (word * WordSize) + BitOperations.TrailingZeroCount(bits);
    }
}
