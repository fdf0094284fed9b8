namespace Sitdown.Core;

/// <summary>What a seat holds.</summary>
/// <param name="Name">Who sits there.</param>
/// <param name="IsBlocked">Whether it is crossed out.</param>
/// <param name="Overrides">All else that ranges and its own element give it, if any do: tags, style, fill, note, badges and photo.</param>
internal readonly record struct SeatState(RichText Name, bool IsBlocked, Element? Overrides = null)
{
    public string? Note => Overrides?.Get(SeatKeys.Note) is { } note && !string.IsNullOrWhiteSpace(note) ? note : null;

    /// <summary>Blank ones do not count.</summary>
    public IEnumerable<string> Badges => Overrides?.Get(SeatKeys.Badges).Where(badge => !string.IsNullOrWhiteSpace(badge)) ?? [];

    public Picture? Photo => Overrides?.Get(SeatKeys.Photo);

    /// <summary>Whether it shows a note, a badge or a photo.</summary>
    public bool HasDetails => Overrides is not null && (Note is not null || Photo is not null || Badges.Any());

    public SeatState WithoutDetails() =>
        this with
        {
            Overrides = Overrides?.Without(SeatKeys.Note).Without(SeatKeys.Badges).Without(SeatKeys.Photo),
        };

    /// <summary>Adds what a seat or a range says. Tags add up, and any other value replaces an earlier one.</summary>
    public static Element? Merge(Element? earlier, Element later)
    {
        var merged = earlier;
        foreach (var property in later.Properties)
        {
            if (property.Key == SeatKeys.Tags && merged is not null && merged.Has(SeatKeys.Tags))
            {
                var tags = merged.Get(SeatKeys.Tags).Union(later.Get(SeatKeys.Tags), StringComparer.Ordinal);
                merged = merged.With(SeatKeys.Tags, tags.ToArray());
            }
            else if (!property.Key.IsArgument && property.Key != SeatKeys.Name && property.Key != SeatKeys.Blocked)
            {
                merged = (merged ?? new Element(ElementKind.Seat)).With(property);
            }
        }

        return merged;
    }
}
