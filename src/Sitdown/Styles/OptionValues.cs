using Sitdown.Core;

namespace Sitdown.Styles;

/// <summary>
/// The properties of a public options record that are set. Each property of the record names its key once, and so needs no code that
/// copies it to or from an element. Two sets are equal whatever the order in which they were set.
/// </summary>
internal readonly record struct OptionValues
{
    // In the order of their names.
    private readonly EquatableArray<Entry> _entries;

    private OptionValues(Entry[] entries) => _entries = entries;

    /// <summary>The values of an element that has passed its checks, without what identifies it.</summary>
    public static OptionValues From(Element element)
    {
        var values = default(OptionValues);
        foreach (var property in element.Properties)
        {
            if (!property.Key.IsArgument)
            {
                values = values.Set(property.Key, ToPublic(property));
            }
        }

        return values;
    }

    public string? Get(TextKey key) => (string?)Find(key);

    public int? Get(NumberKey key) => (int?)Find(key);

    public double? Get(DecimalKey key) => (double?)Find(key);

    public IReadOnlyList<int>? Get(ListKey<int> key) => (IReadOnlyList<int>?)Find(key);

    public bool? Get(FlagKey key) => (bool?)Find(key);

    public ChartImage? Get(PictureKey key) => (ChartImage?)Find(key);

    public ChartText? Get(RichTextKey key) => (ChartText?)Find(key);

    public IReadOnlyList<string>? Get(ListKey<string> key) => (IReadOnlyList<string>?)Find(key);

    public ChartLength? Get(LengthKey key) => (ChartLength?)Find(key);

    public ChartSides? Get(SidesKey key) => (ChartSides?)Find(key);

    public ChartColor? Get(ColorKey key) => (ChartColor?)Find(key);

    public ChartStroke? Get(StrokeKey key) => (ChartStroke?)Find(key);

    public T? Get<T>(TextKey key)
        where T : struct, Enum => Find(key) is string name ? Enum.Parse<T>(name) : null;

    /// <summary>Sets a value of the type that <c>Get</c> gives for the key. Null leaves the property out.</summary>
    public OptionValues Set(PropertyKey key, object? value)
    {
        var entries = new List<Entry>(_entries.Count + 1);
        var place = 0;
        foreach (var entry in _entries)
        {
            if (entry.Key != key)
            {
                entries.Add(entry);
                place += string.CompareOrdinal(entry.Key.Name, key.Name) < 0 ? 1 : 0;
            }
        }

        if (value is not null)
        {
            entries.Insert(place, new Entry(key, value is Enum ? value.ToString()! : value));
        }

        return new OptionValues([.. entries]);
    }

    /// <summary>These values, and those of another set that this one leaves out.</summary>
    public OptionValues Over(OptionValues beneath) => _entries.Aggregate(beneath, (values, entry) => values.Set(entry.Key, entry.Value));

    /// <summary>For a property that cannot be null, where the default value means that it is left out.</summary>
    public OptionValues SetUnlessDefault<T>(PropertyKey key, T value)
        where T : struct => Set(key, value.Equals(default(T)) ? null : value);

    /// <summary>The element with these values after its own: first those that its kind has, in their usual order.</summary>
    public Element AddTo(Element element)
    {
        if (_entries.Count == 0)
        {
            return element;
        }

        var entries = _entries.ToArray();
        var ranks = Array.ConvertAll(entries, entry => (uint)Schema.IndexOf(element.Kind, entry.Key));
        Array.Sort(ranks, entries);
        return element.WithAll(Array.ConvertAll(entries, entry => ToProperty(entry.Key, entry.Value)));
    }

    /// <summary>A public value as a property. A null entry of a list becomes a blank one, which the checks report.</summary>
    public static Property ToProperty(PropertyKey key, object value) =>
        value switch
        {
            int number => new Property<int>(key, number),
            double number => new Property<double>(key, number),
            bool flag => new Property<bool>(key, flag),
            ChartImage image => new Property<Picture>(key, new LoadedPicture(image)),
            ChartText text => new Property<RichText>(key, text.Value),
            IReadOnlyList<int> numbers => new Property<EquatableArray<int>>(key, numbers.ToArray()),
            IReadOnlyList<string?> texts => new Property<EquatableArray<string>>(key, texts.Select(text => text ?? "").ToArray()),
            _ => new Property<string>(key, value.ToString()!),
        };

    private static object? ToPublic(Property property) =>
        property switch
        {
            Property<string> { Key: LengthKey } text => ChartLength.Parse(text.Value),
            Property<string> { Key: SidesKey } text => ChartSides.Parse(text.Value),
            Property<string> { Key: ColorKey } text => ChartColor.Parse(text.Value),
            Property<string> { Key: StrokeKey } text => ChartStroke.Parse(text.Value),
            Property<string> text => text.Value,
            Property<int> number => number.Value,
            Property<bool> flag => flag.Value,
            _ => throw new ArgumentException("No style has such a value.", nameof(property)),
        };

    private object? Find(PropertyKey key)
    {
        foreach (var entry in _entries)
        {
            if (entry.Key == key)
            {
                return entry.Value;
            }
        }

        return null;
    }

    private sealed record Entry(PropertyKey Key, object Value);
}
