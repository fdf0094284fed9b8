namespace Sitdown.Core;

/// <summary>What a seat holds.</summary>
/// <param name="Name">Who sits there.</param>
/// <param name="IsBlocked">Whether it is crossed out.</param>
/// <param name="Overrides">The tags, style and fill that ranges and its own element give it, if any do.</param>
internal readonly record struct SeatState(RichText Name, bool IsBlocked, Element? Overrides = null)
{
    /// <summary>Adds what a seat or a range says. Tags add up, and a later style or fill replaces an earlier one.</summary>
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
