namespace Sitdown.Core;

/// <summary>What a seat can be near: fixtures by their labels, tables by their ids and titles, and doors and windows.</summary>
internal sealed class Landmarks(Scene scene)
{
    private readonly ILookup<string, Footprint> _byName = Named(scene)
        .ToLookup(each => Tidy(each.Name), each => each.Outline, StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> Names => _byName.Select(alike => alike.Key);

    /// <summary>Says that nothing has a name, and which names there are.</summary>
    public static string DescribeUnknown(string name, IReadOnlyList<string> names)
    {
        var known = names.Count == 0 ? "add a fixture, or give a table a Title" : $"there are {Wording.Quoted(names)}";
        var advice = Spelling.Offer(Spelling.Nearest(name, names), known);
        return $"no fixture, table, door or window is called {MessageText.Quote(name)}; {advice}";
    }

    public bool Has(string name) => _byName.Contains(Tidy(name));

    /// <summary>From a point to the nearest edge of the nearest thing with a name, in seats; or null if there is none.</summary>
    public double? DistanceTo(string name, Vector2D point)
    {
        double? nearest = null;
        foreach (var outline in _byName[Tidy(name)])
        {
            nearest = Math.Min(nearest ?? double.MaxValue, outline.DistanceTo(point));
        }

        return nearest;
    }

    private static string Tidy(string name) => name.Replace('\n', ' ').Trim();

    private static IEnumerable<(string Name, Footprint Outline)> Named(Scene scene)
    {
        foreach (var item in scene.Furniture)
        {
            string?[] names = [item.Label.Text, item.Title.Text, item.Source.Get(ItemKeys.Id)];
            foreach (var name in names.Where(name => !string.IsNullOrEmpty(name)))
            {
                yield return (name!, item.Outline);
            }
        }

        foreach (var opening in scene.Walls?.Openings ?? [])
        {
            var along = 1 / opening.Width * (opening.End - opening.Start);
            yield return (
                opening.IsDoor ? "Door" : "Window",
                new Footprint(0.5 * (opening.Start + opening.End), along, opening.Width / 2, 0)
            );
        }
    }
}
