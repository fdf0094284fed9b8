namespace Sitdown.Core;

/// <summary>One attribute, one call of the builder, or one object of a JSON file. Its values are as yet unchecked.</summary>
/// <remarks>Each <c>Get</c> gives null for a property that was not written, or whose text cannot be read.</remarks>
internal sealed record Element(ElementKind Kind, EquatableArray<Property> Properties = default)
{
    /// <summary>Whether its Angle was worked out from what it faces, and so is no slip.</summary>
    public bool IsAimed { get; init; }

    public bool IsFreeItem => Kind is >= ElementKind.HTable and <= ElementKind.Fixture;

    /// <summary>A round table and a fixture are items of a free chart too.</summary>
    public bool IsMeasuredItem => Kind is >= ElementKind.RoundTable and <= ElementKind.Window;

    /// <summary>Whether it has a position and an angle in a measured room.</summary>
    public bool IsPlaced => Kind is >= ElementKind.RoundTable and <= ElementKind.Place;

    /// <summary>Whether it is a chart whose items have measures.</summary>
    public bool IsToScale => Kind is ElementKind.MeasuredRoom or ElementKind.FurnitureGroup;

    public bool IsStyle => Kind is ElementKind.TextStyle or ElementKind.BlockStyle;

    public bool Has(PropertyKey key) => Find(key) is not null;

    public string? Get(TextKey key) => TextOf(key);

    public int? Get(NumberKey key) => (Find(key) as Property<int>)?.Value;

    public double? Get(DecimalKey key) => (Find(key) as Property<double>)?.Value;

    public bool? Get(FlagKey key) => (Find(key) as Property<bool>)?.Value;

    public RichText? Get(RichTextKey key) => (Find(key) as Property<RichText>)?.Value;

    public Picture? Get(PictureKey key) => (Find(key) as Property<Picture>)?.Value;

    public ChartDescription? Get(GroupKey key) => (Find(key) as Property<ChartDescription>)?.Value;

    /// <summary>A list that was not written is empty.</summary>
    public EquatableArray<T> Get<T>(ListKey<T> key) => (Find(key) as Property<EquatableArray<T>>)?.Value ?? default;

    public Length? Get(LengthKey key) => TextOf(key) is { } text ? LengthKey.Read(text) : null;

    public Sides? Get(SidesKey key) => TextOf(key) is { } text ? SidesKey.Read(text) : null;

    public Rgba? Get(ColorKey key) => TextOf(key) is { } text ? ColorKey.Read(text) : null;

    public Stroke? Get(StrokeKey key) => TextOf(key) is { } text ? StrokeKey.Read(text) : null;

    public Length[]? Get(TracksKey key) => TextOf(key) is { } text ? TracksKey.Read(text) : null;

    /// <summary>A value as it was written, before it is parsed.</summary>
    public string? TextOf(TextKey key) => (Find(key) as Property<string>)?.Value;

    public Property? Find(PropertyKey key)
    {
        foreach (var property in Properties)
        {
            if (property.Key == key)
            {
                return property;
            }
        }

        return null;
    }

    public Element With<T>(PropertyKey<T> key, T value) => With(key.Of(value));

    /// <summary>Sets a property, in its old place if it had one.</summary>
    public Element With(Property added)
    {
        if (Has(added.Key))
        {
            return this with { Properties = Properties.Select(old => old.Key == added.Key ? added : old).ToArray() };
        }

        Property[] properties = [.. Properties, added];
        return this with { Properties = properties };
    }

    /// <summary>Sets several properties. They come last, after those that are kept.</summary>
    public Element WithAll(IReadOnlyList<Property> later)
    {
        var kept = Properties.Where(old => later.All(property => property.Key != old.Key));
        return this with { Properties = kept.Concat(later).ToArray() };
    }

    /// <summary>The element and, if it places a group, the items of that at any depth.</summary>
    public IEnumerable<Element> WithMembers() =>
        Get(MeasureKeys.Group) is { } group ? group.Elements.Skip(1).SelectMany(member => member.WithMembers()).Prepend(this) : [this];

    /// <summary>Makes one change to each of <see cref="WithMembers"/>.</summary>
    public Element Change(Func<Element, Element> change)
    {
        if (Get(MeasureKeys.Group) is not { } group)
        {
            return change(this);
        }

        Element[] elements = [group.Chart, .. group.Elements.Skip(1).Select(member => member.Change(change))];
        return change(With(MeasureKeys.Group, new ChartDescription(elements)));
    }

    public Element Without(PropertyKey key) => this with { Properties = Properties.Where(property => property.Key != key).ToArray() };
}
