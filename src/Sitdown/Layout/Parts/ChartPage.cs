using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>One of the pages of a chart.</summary>
/// <param name="Box">What it takes of the paper.</param>
/// <param name="Draw">Draws it there, on any thread.</param>
internal sealed record ChartPage(Box Box, Action<PageFrame, Typesetter> Draw)
{
    /// <summary>The labels on a further page, for its bookmark.</summary>
    public string? Range { get; init; }

    /// <summary>It is false for a list.</summary>
    public bool ShowsRoom { get; init; } = true;
}
