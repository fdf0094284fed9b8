using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>The names that a chart declares, each once. They are known even if the chart has errors.</summary>
internal static class ChartVocabulary
{
    /// <summary>The ids that can be constants.</summary>
    public static List<string> IdsOf(ChartDescription description)
    {
        var ids = description.Elements.Select(element => element.Get(ItemKeys.Id));
        return Distinct(ids).FindAll(id => Settings.CheckId(id) is null);
    }

    public static List<string> TagsOf(ChartDescription description) =>
        Distinct(
            description
                .Elements.SelectMany(element => element.WithMembers())
                .SelectMany(element => element.Get(ItemKeys.Tags).Concat(element.Get(SeatKeys.Tags)))
        );

    private static List<string> Distinct(IEnumerable<string?> names) =>
        [.. names.OfType<string>().Where(name => !string.IsNullOrWhiteSpace(name)).Distinct(StringComparer.Ordinal)];
}
