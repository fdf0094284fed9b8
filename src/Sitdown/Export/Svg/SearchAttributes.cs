using Sitdown.Frames;

namespace Sitdown.Export.Svg;

/// <summary>Writes what a web page's search must know about a chart, a row, a card or a loose text.</summary>
internal static class SearchAttributes
{
    public static void Write(ByteWriter output, ChartMention person)
    {
        output.Attribute("data-entry"u8, person.Name).Attribute("data-at"u8, person.Seat);
        output.Attribute("data-room"u8, person.Room).Attribute("data-words"u8, person.OtherWords);
    }

    public static void Write(ByteWriter output, GroupItem group)
    {
        if (group.Mention is { } person)
        {
            Write(output, person);
        }
        else if (group.Bounds is null)
        {
            output.Attribute("data-room"u8, group.AlternativeText);
        }
        else
        {
            var texts = group.Items.Flattened().OfType<GlyphRunItem>().Select(run => run.Starts?.Text).OfType<string>();
            var isLoose = group.Role is GroupRole.Content or GroupRole.Heading;
            output.Attribute(isLoose ? "data-text"u8 : "data-entry"u8, string.Join(" · ", texts));
        }
    }
}
