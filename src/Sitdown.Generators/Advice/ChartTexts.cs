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

    /// <summary>Where a name, a title or a label passes a test.</summary>
    public static List<SourcePosition> Where(ChartDescription description, Func<RichText, bool> test)
    {
        var found = new List<SourcePosition>();
        foreach (var (names, first) in Tables(description))
        {
            for (var place = 0; place < names.Count; place++)
            {
                if (test(names[place]))
                {
                    found.Add(At(first, place));
                }
            }
        }

        for (var index = 0; index < description.Elements.Count; index++)
        {
            foreach (var property in description.Elements[index].Properties)
            {
                if (property is Property<RichText> text && test(text.Value))
                {
                    found.Add(new SourcePosition(index, text.Key));
                }
            }
        }

        return found;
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
