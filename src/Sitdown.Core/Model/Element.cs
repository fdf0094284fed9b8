namespace Sitdown.Core;

internal enum ElementKind
{
    SeatingChart,
    FreeSeatingChart,
    FloorPlan,
    Row,
    HTable,
    VTable,
    Empty,
    GroupTable,
    RoundTable,
    Fixture,
    Legend,
    Seat,
    Page,
    Labels,
    TextStyle,
    BlockStyle,
}

/// <summary>A property that was written. <see cref="Schema"/> lists those that each kind of element has.</summary>
internal abstract record Property(string Name);

internal sealed record Property<T>(string Name, T Value) : Property(Name);

/// <summary>One attribute, one call of the builder, or one object of a JSON file. Its values are as yet unchecked.</summary>
internal sealed record Element(ElementKind Kind, EquatableArray<Property> Properties = default)
{
    public bool IsFreeItem => Kind is >= ElementKind.HTable and <= ElementKind.Fixture;

    public bool IsStyle => Kind is ElementKind.TextStyle or ElementKind.BlockStyle;

    public bool Has(string name) => Find(name) is not null;

    public string? Text(string name) => (Find(name) as Property<string>)?.Value;

    public int? Number(string name) => (Find(name) as Property<int>)?.Value;

    public bool? Flag(string name) => (Find(name) as Property<bool>)?.Value;

    public RichText? Rich(string name) => (Find(name) as Property<RichText>)?.Value;

    public EquatableArray<T> List<T>(string name) => (Find(name) as Property<EquatableArray<T>>)?.Value ?? default;

    public Element Without(string name) => this with { Properties = Properties.Where(property => property.Name != name).ToArray() };

    /// <summary>Sets a property, in its old place if it had one.</summary>
    public Element With<T>(string name, T value)
    {
        Property added = new Property<T>(name, value);
        Property[] properties = Has(name) ? [.. Properties.Select(old => old.Name == name ? added : old)] : [.. Properties, added];
        return this with { Properties = properties };
    }

    /// <summary>Sets several properties. They come last, after those that are kept.</summary>
    public Element WithAll(IReadOnlyList<Property> later) =>
        this with
        {
            Properties = Properties.Where(old => later.All(property => property.Name != old.Name)).Concat(later).ToArray(),
        };

    private Property? Find(string name)
    {
        foreach (var property in Properties)
        {
            if (property.Name == name)
            {
                return property;
            }
        }

        return null;
    }
}
