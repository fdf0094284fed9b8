using Sitdown.Grid;

namespace Sitdown.Layout;

internal sealed class StyleSheet(Room room, TextStyle? inherited)
{
    public Room Room { get; } = room;

    public TextStyle? Inherited { get; } = inherited;
}
