namespace Sitdown.Search;

/// <summary>Random numbers that are the same on every machine and in every version of .NET (SplitMix64).</summary>
internal sealed class Dice(long seed)
{
    private const long BitsOfOne = 0x3FF0_0000_0000_0000;
    private const double Ln2 = 0.6931471805599453;

    private ulong _state = (ulong)seed;

    public int Below(int bound) => (int)(((Next() >> 32) * (ulong)bound) >> 32);

    public bool Percent(int chance) => Below(100) < chance;

    public int Pick(int[] items) => items[Below(items.Length)];

    /// <summary>Roughly an exponential variate. The bits of a double give its logarithm, where Math.Log may differ between platforms.</summary>
    public double Exponential() =>
        ((32L << 52) + BitsOfOne - BitConverter.DoubleToInt64Bits((long)(Next() >> 32) + 1)) * (Ln2 / (1L << 52));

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

    private ulong Next()
    {
        var mixed = _state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
