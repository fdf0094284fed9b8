using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>How much of a seat's card stands in a key or a list. Each value includes those before it.</summary>
internal enum CardFold
{
    None,
    Note,
    Badges,
    Name,
}

/// <summary>A seat in a key or a list.</summary>
/// <param name="Seat">Its index.</param>
/// <param name="Mark">What leads to it on the chart: its number or its label.</param>
/// <param name="Fold">What the chart does not show.</param>
internal sealed record SeatEntry(int Seat, string Mark, CardFold Fold);

/// <summary>The seats that show a number in place of what does not fit there.</summary>
internal sealed class ChartKey(List<SeatEntry> entries)
{
    private readonly Dictionary<int, SeatEntry> _bySeat = entries.ToDictionary(entry => entry.Seat);

    public static ChartKey Empty { get; } = new([]);

    /// <summary>In the order of their labels, so that both views of a room count alike.</summary>
    public IReadOnlyList<SeatEntry> Entries => entries;

    public SeatEntry? Of(int seat) => entries.Count == 0 ? null : _bySeat.GetValueOrDefault(seat);

    /// <summary>Moves one more part of each card into the key.</summary>
    public ChartKey With(List<SeatCard> cards, Scene scene)
    {
        var folds = Entries.ToDictionary(entry => entry.Seat, entry => entry.Fold);
        cards.ForEach(card => folds[card.Seat] = card.NextFold);

        var seats = folds.Keys.OrderBy(seat => scene.Seats[seat].Label, NaturalOrder.Labels);
        return new ChartKey([.. seats.Select((seat, index) => new SeatEntry(seat, MessageText.Text($"[{index + 1}]"), folds[seat]))]);
    }
}
