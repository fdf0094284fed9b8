using System.Runtime.CompilerServices;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Lets the two analyzers place a room once between them, and not again while only other files are edited.</summary>
internal static class CheckCache
{
    // An entry lives as long as the syntax tree of its file, or a compiled type. It holds no symbol, and so keeps no compilation alive.
    private static readonly ConditionalWeakTable<object, Entry> Entries = new();

    public static CheckResult ResultOf(ChartDeclaration chart) => ResultOf(chart.Attributes[0], chart.Description);

    public static CheckResult ResultOf(AttributeValues chart, ChartDescription description) =>
        Entries.GetValue(chart.Identity, static _ => new Entry()).ResultOf(description);

    private sealed class Entry
    {
        private readonly object _lock = new();
        private ChartDescription? _description;
        private CheckResult? _result;

        /// <summary>A constant or a room file can change the chart while its own file stays the same.</summary>
        public CheckResult ResultOf(ChartDescription description)
        {
            lock (_lock)
            {
                if (_result is null || description != _description)
                {
                    _result = ChartChecker.Check(description);
                    _description = description;
                }

                return _result;
            }
        }
    }
}
