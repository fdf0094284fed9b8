using System.Runtime.CompilerServices;
using static Sitdown.Core.ElementKind;

namespace Sitdown.Core;

/// <summary>The properties that only the items of a measured room have. Lengths are in the room's unit.</summary>
internal static class MeasureKeys
{
    private const double ShortestLength = 0.001;
    private const double LargestAngle = 3_600;

    public static readonly string[] Sides = ["Front", "Back", "Left", "Right"];

    private static readonly ElementKind[] Placed = [Desk, RoundTable, SeatBlock, Chair, Fixture, Place];

    public static readonly KeyTable All = new(Desk, RoundTable, Place) { Scope = ChartScope.Measured };

    public static readonly ChoiceKey Side = All.Add(
        new ChoiceKey("RoomSide", Sides) { IsArgument = true, IsRequired = true },
        Door,
        Window
    );
    public static readonly FlagsKey Corner = All.Add(new FlagsKey("RoomSide", Sides) { IsArgument = true, IsRequired = true }, Cutout);
    public static readonly GroupKey Group = All.Add(new GroupKey { IsArgument = true, IsRequired = true }, Place);
    public static readonly TextKey Label = All.Add(
        new TextKey
        {
            IsArgument = true,
            IsRequired = true,
            Check = Settings.CheckNotBlank,
        },
        Chair
    );
    public static readonly DecimalKey From = All.Add(Position(), Door, Window, Cutout);
    public static readonly DecimalKey X = All.Add(Position(), Placed);
    public static readonly DecimalKey Y = All.Add(Position(), Placed);
    public static readonly DecimalKey Angle = All.Add(new DecimalKey(-LargestAngle, LargestAngle), Placed);
    public static readonly DecimalKey Width = All.Add(Size(), Desk, Fixture, Door, Window, Cutout);
    public static readonly DecimalKey Depth = All.Add(Size(), Desk, Fixture, Cutout);
    public static readonly DecimalKey Diameter = All.Add(Size(), RoundTable);
    public static readonly FlagKey Round = All.Add(new FlagKey(), Fixture);
    public static readonly FlagKey Flat = All.Add(new FlagKey(), Fixture);
    public static readonly FlagsKey Chairs = All.Add(new FlagsKey("RoomSide", Sides), Desk);
    public static readonly ListKey<int> ChairsPerSide = All.Add(new ListKey<int>(ValueKind.Numbers), Desk);
    public static readonly NumberKey RepeatX = All.Add(new NumberKey(1, Limits.Tracks));
    public static readonly DecimalKey StepX = All.Add(Position());
    public static readonly NumberKey RepeatY = All.Add(new NumberKey(1, Limits.Tracks));
    public static readonly DecimalKey StepY = All.Add(Position());
    public static readonly NumberKey Rows = All.Add(new NumberKey(1, Limits.Tracks), SeatBlock);
    public static readonly NumberKey Seats = All.Add(new NumberKey(1, Limits.Tracks), SeatBlock);
    public static readonly ListKey<int> SeatsPerRow = All.Add(new ListKey<int>(ValueKind.Numbers), SeatBlock);
    public static readonly DecimalKey Spacing = All.Add(Size(), SeatBlock);
    public static readonly DecimalKey RowSpacing = All.Add(Size(), SeatBlock);
    public static readonly DecimalKey Radius = All.Add(Size(), Placed);
    public static readonly NumberKey Count = All.Add(new NumberKey(1, Limits.Tracks), Placed);
    public static readonly DecimalKey Sweep = All.Add(new DecimalKey(ShortestLength, 360), Placed);
    public static readonly TextKey Omit = All.Add(new TextKey { IsLong = true }, SeatBlock);
    public static readonly TextKey Prefix = All.Add(new TextKey { Check = CheckPrefix }, SeatBlock, Place);
    public static readonly TextKey Labels = All.Add(new TextKey { IsLong = true }, Desk, RoundTable, SeatBlock, Place);

    /// <summary>The angle at which those seated look at a side of the room.</summary>
    public static double AngleOf(string side) =>
        side switch
        {
            "Front" => 0,
            "Left" => 90,
            "Back" => 180,
            _ => -90,
        };

    private static DecimalKey Size([CallerMemberName] string name = "") => new(ShortestLength, Limits.RoomLength, name);

    private static DecimalKey Position([CallerMemberName] string name = "") => new(-Limits.RoomLength, Limits.RoomLength, name);

    /// <summary>Every seat of a block repeats its prefix.</summary>
    private static ValueDiagnostic? CheckPrefix(string text)
    {
        var message = MessageText.Text($"it has {text.Length} characters, but the limit is {Limits.PrefixLength}; shorten it");
        return text.Length > Limits.PrefixLength ? new ValueDiagnostic(DiagnosticId.TooLarge, message, new Word(text, 0)) : null;
    }
}
