using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>One of the pages of a chart.</summary>
/// <param name="Draw">Draws it, on any thread.</param>
/// <param name="ShowsRoom">It is false for a list.</param>
internal sealed record ChartPage(Action<PageFrame, Typesetter> Draw, bool ShowsRoom = true);
