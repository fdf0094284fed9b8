using System.Diagnostics;

namespace Sitdown.Package.Tests;

internal static class Eventually
{
    // Only a fault takes this long; nothing here is a measure of speed.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>Reads a state of another program until it is the awaited one, and returns it.</summary>
    public static string Read(Func<string?> read, Predicate<string> isAwaited)
    {
        var watch = Stopwatch.StartNew();
        while (true)
        {
            var state = read();
            if (state is not null && isAwaited(state))
            {
                return state;
            }

            Assert.True(watch.Elapsed < Patience, $"It stayed at: {state}");
            Thread.Sleep(50);
        }
    }

    public static string Contains(string text, Func<string?> read) => Read(read, state => state.Contains(text, StringComparison.Ordinal));
}
