using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Resolving;

/// <summary>
/// The seats of a chart while one call changes them. Seats that are not known count as empty and usable, with which most calls succeed.
/// </summary>
internal sealed class SeatEdits(KnownChart chart)
{
    private SeatState[]? _changed;
    private ImmutableDictionary<int, Location> _sources = chart.NameSources;

    public RichText NameAt(int seat) => StateOf(seat).Name;

    public bool IsBlocked(int seat) => StateOf(seat).IsBlocked;

    public void SetName(int seat, RichText name, SyntaxNode? source)
    {
        Set(seat, StateOf(seat) with { Name = name });
        _sources = source is null ? _sources.Remove(seat) : _sources.SetItem(seat, source.GetLocation());
    }

    public void SetBlocked(int seat, bool isBlocked) => Set(seat, StateOf(seat) with { IsBlocked = isBlocked });

    public KnownChart ToChart() =>
        chart.Seats is null || _changed is null ? chart : chart with { Seats = _changed, NameSources = _sources };

    private SeatState StateOf(int seat) => _changed?[seat] ?? chart.Seats?[seat] ?? default;

    private void Set(int seat, SeatState state)
    {
        _changed ??= chart.Seats?.ToArray() ?? new SeatState[chart.Room.Seats.Count];
        _changed[seat] = state;
    }
}
