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

    /// <summary>The note, the badges and the photo that it shows, if any were given.</summary>
    public Element? Details
    {
        get
        {
            var details = Overrides?.Properties.Where(IsDetail).ToArray();
            return details is { Length: > 0 } ? new Element(ElementKind.Seat, details) : null;
        }
    }

    /// <summary>The details that it got while nobody sat there. They outlast any name, and all others are the person's.</summary>
    public Element? OwnDetails => Name.IsBlank ? Details : DetailsWhileEmpty;

    private Element? DetailsWhileEmpty { get; init; }

    public SeatState WithName(RichText name) => this with { Name = name, DetailsWhileEmpty = name.IsBlank ? null : OwnDetails };

    public SeatState WithoutDetails() =>
        this with
        {
            Overrides = Overrides?.Without(SeatKeys.Note).Without(SeatKeys.Badges).Without(SeatKeys.Photo),
            DetailsWhileEmpty = null,
        };

    /// <summary>The seat without its person's name and details.</summary>
    public SeatState Vacated()
    {
        var bare = WithoutDetails().Overrides;
        return new SeatState(default, IsBlocked, OwnDetails is { } own ? Merge(bare, own) : bare);
    }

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

    private static bool IsDetail(Property property) =>
        property.Key == SeatKeys.Note || property.Key == SeatKeys.Badges || property.Key == SeatKeys.Photo;
}
