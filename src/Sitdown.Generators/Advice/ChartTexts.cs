using Sitdown.Core;

namespace Sitdown.Generators.Advice;

/// <summary>Lists the texts of a description, and tries changes to them.</summary>
internal static class ChartTexts
{
    /// <summary>The names of each table, with the position of the first.</summary>
    public static IEnumerable<(EquatableArray<RichText> Names, SourcePosition First)> Tables(ChartDescription description)
    {
        for (var index = 0; index < description.Elements.Count; index++)
        {
            var element = description.Elements[index];
            yield return (element.Get(ItemKeys.Names), new SourcePosition(index, ItemKeys.Names, 0));

            var tables = element.Get(ItemKeys.Tables);
            for (var column = 0; column < tables.Count; column++)
            {
                yield return (tables[column], new SourcePosition(index, ItemKeys.Tables, column, 0));
            }
        }
    }

    /// <summary>Every name, title and label.</summary>
    public static IEnumerable<(RichText Text, SourcePosition Position)> All(ChartDescription description)
    {
        var atTables = Tables(description).SelectMany(table => table.Names.Select((name, place) => (name, At(table.First, place))));
        var others = description.Elements.SelectMany(
            (element, index) =>
                element.Properties.OfType<Property<RichText>>().Select(text => (text.Value, new SourcePosition(index, text.Key)))
        );
        return atTables.Concat(others);
    }

    /// <summary>Whether a chart has no error and no more warnings after a property changes, which a fix must ensure.</summary>
    public static bool StaysSound(ChartDescription description, int element, Property changed)
    {
        var after = ChartChecker.Check(description.Replace(element, description.Elements[element].With(changed)));
        return after.Room is not null && after.Diagnostics.Count <= ChartChecker.Check(description).Diagnostics.Count;
    }

    private static SourcePosition At(SourcePosition first, int place) =>
        first.Place < 0 ? first with { Index = place } : first with { Place = place };
}
