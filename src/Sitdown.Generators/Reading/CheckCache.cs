using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Lets the two analyzers place a room once between them, and not again while only other files are edited.</summary>
internal static class CheckCache
{
    // An entry lives as long as the syntax tree of its file. It holds no symbol, and so keeps no compilation alive.
    private static readonly ConditionalWeakTable<SyntaxNode, Entry> Entries = new();

    public static CheckResult ResultOf(ChartDeclaration chart) =>
        Entries.GetValue(chart.Attributes[0].Syntax, static _ => new Entry()).ResultOf(chart.Description);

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
