namespace Sitdown.Search;

/// <summary>Random numbers that are the same on every machine and in every version of .NET (SplitMix64).</summary>
internal sealed class DeterministicRandom(long seed)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const long BitsOfOne = 0x3FF0_0000_0000_0000;
    private const int MantissaBits = 52;
    private const double Ln2 = 0.6931471805599453;

    private ulong _state = (ulong)seed;

    public int Below(int bound) => (int)((Next32() * (ulong)bound) >> 32);

    public bool Chance(int percent) => Below(100) < percent;

    public T Pick<T>(T[] items) => items[Below(items.Length)];

    /// <summary>Roughly an exponential variate. It avoids Math.Log, which may differ between platforms.</summary>
    public double Exponential()
    {
        // The bits of a double are close to its base-2 logarithm in fixed point.
        var uniform = (long)Next32() + 1;
        var logOfUniform = BitConverter.DoubleToInt64Bits(uniform) - BitsOfOne;
        var logOfRange = 32L << MantissaBits;
        return (logOfRange - logOfUniform) * (Ln2 / (1L << MantissaBits));
    }

    public int[] Shuffled(IEnumerable<int> items)
    {
        var shuffled = items.ToArray();
        for (var last = shuffled.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (shuffled[last], shuffled[other]) = (shuffled[other], shuffled[last]);
        }

        return shuffled;
    }

    /// <summary>The number that the generator gives at a step, which looks unrelated to those of other steps.</summary>
    public static ulong Mix(ulong step) => Scramble(step * Increment);

    private static ulong Scramble(ulong state)
    {
        var mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    private ulong Next32()
    {
        _state += Increment;
        return Scramble(_state) >> 32;
    }
}
