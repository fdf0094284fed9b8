using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Printing;

/// <summary>A text of a canvas, in the middle of the height of its box.</summary>
internal sealed record FittedText(string Text, TextFormat Format, Box Box)
{
    /// <summary>In points: how far ink may reach past the box.</summary>
    public const double Slack = 1;

    public GroupRole Role { get; init; }

    /// <summary>Whether a web page's search finds it by itself.</summary>
    public bool IsSearched { get; init; }

    public void Paint(PageFrame page, Typesetter typesetter, List<FrameItem> items)
    {
        var slot = new TextSlot(typesetter.Shape(Text, Format), Format, Box) { Slack = (Slack, Slack) }.Fit();
        slot.Report(page, Text, static text => "the text " + MessageText.Quote(text));
        if (Role == GroupRole.Content && !IsSearched)
        {
            slot.Draw(items);
            return;
        }

        List<FrameItem> runs = [];
        slot.Draw(runs);
        Box? bounds = IsSearched ? Box.Centered(Box.Width, slot.StackedHeight) : null;
        items.Add(new GroupItem(Transform.Identity, runs) { Role = Role, Bounds = bounds });
    }
}
