namespace Sitdown.Core;

/// <summary>Finds the item that a relation names: by its id, or a fixture by its label. Case counts.</summary>
internal sealed class ItemNames
{
    private readonly ILookup<string, int> _ids;
    private readonly ILookup<string, int> _labels;

    public ItemNames(ChartDescription description)
    {
        _ids = Index(description, element => element.Get(ItemKeys.Id));
        _labels = Index(description, element => element.Get(ItemKeys.Label)?.Text);
    }

    public List<string> All => [.. _ids.Concat(_labels).Select(named => named.Key).Distinct()];

    /// <summary>The index of the item's element, or null after an error.</summary>
    public int? Find(string name, SourcePosition position, DiagnosticBag diagnostics)
    {
        var tidy = Tidy(name);
        var found = (_ids.Contains(tidy) ? _ids[tidy].Take(1) : _labels[tidy].Take(2)).ToList();
        if (found is [var index])
        {
            return index;
        }

        if (found is [_, var second])
        {
            var twice = $"several fixtures have the label {MessageText.Quote(name)}; give the one that you mean a label of its own";
            diagnostics.Error(DiagnosticId.UnknownItem, position, twice, new SourcePosition(second));
            return null;
        }

        var all = All;
        var meant = Spelling.Nearest(tidy, all);
        var known = all.Count == 0 ? "give the other item an Id" : $"there are {Wording.Quoted(all)}";
        var message = $"no item has the Id or the label {MessageText.Quote(name)}; {Spelling.Offer(meant, known)}";
        diagnostics.Error(DiagnosticId.UnknownItem, position, message, suggestion: meant);
        return null;
    }

    private static string Tidy(string name) => name.Replace('\n', ' ').Trim();

    private static ILookup<string, int> Index(ChartDescription description, Func<Element, string?> nameOf) =>
        description
            .Elements.Select((element, index) => (Name: Tidy(nameOf(element) ?? ""), Index: index))
            .Where(entry => entry.Name.Length > 0)
            .ToLookup(entry => entry.Name, entry => entry.Index, StringComparer.Ordinal);
}
