using static Sitdown.Core.ElementKind;

namespace Sitdown.Core;

/// <summary>The properties that place an item by the walls or by other items. They are resolved before the placement.</summary>
internal static class RelationKeys
{
    public static readonly KeyTable All = new(Desk, RoundTable, SeatBlock, Chair, Fixture, Place) { Scope = ChartScope.Measured };

    public static readonly FlagsKey Against = All.Add(new FlagsKey("RoomSide", MeasureKeys.Sides));
    public static readonly TextKey LeftOf = All.Add(new TextKey());
    public static readonly TextKey RightOf = All.Add(new TextKey());
    public static readonly TextKey InFrontOf = All.Add(new TextKey());
    public static readonly TextKey Behind = All.Add(new TextKey());
    public static readonly DecimalKey Gap = All.Add(new DecimalKey(-Limits.RoomLength, Limits.RoomLength));
    public static readonly TextKey Faces = All.Add(new TextKey());
    public static readonly ChoiceKey Facing = All.Add(new ChoiceKey("RoomSide", MeasureKeys.Sides));
    public static readonly TextKey Around = All.Add(new TextKey());

    /// <summary>Those whose value is another item's id, or a fixture's label.</summary>
    public static readonly TextKey[] References = [LeftOf, RightOf, InFrontOf, Behind, Faces, Around];

    /// <summary>Those that take the place of X or Y.</summary>
    public static readonly TextKey[] Positions = [Against, LeftOf, RightOf, InFrontOf, Behind, Around];

    public static readonly PropertyKey[] Keys = [.. All.Of(Desk)];
}
