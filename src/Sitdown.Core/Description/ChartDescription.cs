namespace Sitdown.Core;

/// <summary>A chart as it was declared. The first element is the chart itself, and no other is one.</summary>
internal sealed record ChartDescription(EquatableArray<Element> Elements)
{
    public Element Chart => Elements[0];

    /// <summary>Whether its drawing was typed as it is seen from the back, so that its cells are turned round.</summary>
    public bool IsFrontAtTop => Chart.Get(ChartKeys.FrontAtTop) == true;

    /// <summary>The index of the first element of a kind, or -1.</summary>
    public int IndexOf(ElementKind kind)
    {
        for (var index = 0; index < Elements.Count; index++)
        {
            if (Elements[index].Kind == kind)
            {
                return index;
            }
        }

        return -1;
    }

    public Element? Find(ElementKind kind)
    {
        var index = IndexOf(kind);
        return index < 0 ? null : Elements[index];
    }

    public IEnumerable<(Element Element, int Index)> All(ElementKind kind)
    {
        for (var index = 0; index < Elements.Count; index++)
        {
            if (Elements[index].Kind == kind)
            {
                yield return (Elements[index], index);
            }
        }
    }

    public ChartDescription Replace(int index, Element element)
    {
        var elements = Elements.ToArray();
        elements[index] = element;
        return new ChartDescription(elements);
    }
}
