using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>What is certain about the chart that an expression stands for. Its tables and their ids always are.</summary>
/// <param name="Room">The room as it was declared or built.</param>
/// <param name="Source">Its attributes or its chain of the builder.</param>
internal sealed record KnownChart(Room Room, IWrittenChart Source)
{
    /// <summary>Whether the seats still have the labels of <see cref="Room"/>.</summary>
    public bool HasKnownLabels { get; init; } = true;

    /// <summary>Whether no seat has a tag beyond <see cref="Tags"/>.</summary>
    public bool HasKnownTags { get; init; } = true;

    /// <summary>Whether it is drawn with the styles and labels of <see cref="Room"/>, on <see cref="Page"/>.</summary>
    public bool HasKnownLook { get; init; } = true;

    /// <summary>What each seat holds, or null if that is not known.</summary>
    public EquatableArray<SeatState>? Seats { get; init; }

    /// <summary>Where a call put the name of a seat.</summary>
    public ImmutableDictionary<int, Location> NameSources { get; init; } = ImmutableDictionary<int, Location>.Empty;

    /// <summary>Blank if there is none, and null if it is not known.</summary>
    public RichText? Title { get; init; }

    public Element? Page { get; init; }

    /// <summary>The tags of the room's seats, each once.</summary>
    public IEnumerable<string> Tags
    {
        get
        {
            var ofTables = Room.Items.Where(item => item.IsTable).SelectMany(item => item.Source.Get(ItemKeys.Tags));
            var ofSeats = Room.Declared.SelectMany(seat => seat.Overrides?.Get(SeatKeys.Tags) ?? default);
            return ofTables.Concat(ofSeats).Distinct(StringComparer.Ordinal);
        }
    }

    /// <summary>Whether its seats are a known number of metres apart.</summary>
    public bool HasMeters => Room.Scene.Pitch is not null;

    /// <summary>How many people its largest table can seat, at most.</summary>
    public int LargestTable
    {
        get
        {
            var usable = Enumerable.Range(0, Room.Seats.Count).Where(seat => Seats?[seat].IsBlocked != true);
            return usable.GroupBy(seat => Room.Seats[seat].Item).Select(table => table.Count()).DefaultIfEmpty().Max();
        }
    }

    public static KnownChart Of(Room room, IWrittenChart source) =>
        new(room, source)
        {
            Seats = room.Declared,
            Title = room.Description.Chart.Get(ChartKeys.Title) ?? default(RichText),
            Page = room.Description.Find(ElementKind.Page),
        };

    /// <summary>The same chart for use in any file, with no place in the one that wrote it.</summary>
    public KnownChart WithoutSource() => this with { Source = new DistantChart(Source.Description), NameSources = NameSources.Clear() };
}
