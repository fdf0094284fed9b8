using Sitdown.Core;

namespace Sitdown.Studio.Writing;

/// <summary>Properties that an item gets, and those that it loses.</summary>
internal sealed record ItemChange(IReadOnlyList<Property> Set, IReadOnlyList<PropertyKey> Removed)
{
    public static ItemChange Setting(params Property[] set) => new(set, []);

    public Element ApplyTo(Element item) => Removed.Aggregate(item, (element, key) => element.Without(key)).WithAll(Set);

    /// <summary>"X = 2.5, no Gap".</summary>
    public string Describe()
    {
        var parts = Set.Select(property => $"{property.Name} = {ValueOf(property)}").Concat(Removed.Select(key => $"no {key}"));
        return string.Join(", ", parts.DefaultIfEmpty("as it was"));
    }

    private static string ValueOf(Property property) =>
        property switch
        {
            Property<double> number => RoomSpace.Format(number.Value),
            Property<int> count => MessageText.Number(count.Value),
            _ => ((Property<string>)property).Value,
        };
}
