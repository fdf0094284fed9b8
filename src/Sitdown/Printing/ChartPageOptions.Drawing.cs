using Sitdown.Printing;

namespace Sitdown;

// What the user draws beside a chart.
public sealed partial record ChartPageOptions
{
    /// <summary>
    /// Draws what every page of the chart shows, such as a caption, in the room that <see cref="Inset"/> leaves. Its canvas is all that
    /// lies inside the margins.
    /// </summary>
    public Action<ChartCanvas>? EachPage
    {
        get;
        init
        {
            field = value;
            Decoration = value is null ? null : context => Recording.Run(value, context, hasOwnPages: false)[0];
        }
    }

    /// <summary>The same for each page that shows the room. A list of who sits where does not.</summary>
    public Action<ChartCanvas>? EachRoomPage
    {
        get;
        init
        {
            field = value;
            RoomDecoration = value is null ? null : context => Recording.Run(value, context, hasOwnPages: false)[0];
        }
    }
}
