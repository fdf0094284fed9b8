namespace Sitdown.Planning.Tests;

internal static class Mutations
{
    /// <summary>A file with a few bytes changed, put in, taken out or repeated, or with its end cut off.</summary>
    /// <param name="original">The file.</param>
    /// <param name="seed">Picks the changes.</param>
    /// <param name="telling">Bytes that mean something in its format.</param>
    public static byte[] Of(byte[] original, int seed, byte[] telling)
    {
        var (random, bytes) = (new Random(seed), original.ToList());
        for (var changes = random.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 20), bytes.Count - at);
            var sign = telling[random.Next(telling.Length)];
            Action[] ways =
            [
                () => bytes[at] = (byte)random.Next(256),
                () => bytes[at] = sign,
                () => bytes[at] = sign,
                () => bytes.Insert(at, sign),
                () => bytes.RemoveRange(at, length),
                () => bytes.InsertRange(at, bytes.GetRange(at, length)),
                () => bytes.RemoveRange(at, bytes.Count - at),
            ];
            ways[random.Next(ways.Length)]();
        }

        return [.. bytes];
    }
}
