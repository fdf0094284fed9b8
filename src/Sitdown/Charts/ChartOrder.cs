using Sitdown.Core;

namespace Sitdown;

/// <summary>Orders text as people do, and the same in every culture: numbers by their value, and letters whatever their case.</summary>
public static class ChartOrder
{
    /// <summary>For names, ids and other words: "Group 2" before "Group 10".</summary>
    public static IComparer<string> Text => NaturalOrder.Text;

    /// <summary>For seat labels: A2 before A10, and row Z before row AA.</summary>
    public static IComparer<string> Labels => NaturalOrder.Labels;
}
