using System.Runtime.CompilerServices;
using static Sitdown.Core.ElementKind;

namespace Sitdown.Core;

/// <summary>The properties of a chart itself.</summary>
internal static class ChartKeys
{
    private const LengthRule Extent = LengthRule.NotZero | LengthRule.Percent | LengthRule.Auto;
    private const double SmallestRoom = 0.1;
    private const double LongestPitch = 10;
    private const double WidestAisle = 20;

    public static readonly KeyTable All = new(ElementKind.SeatingChart, FreeSeatingChart, SeatMap, MeasuredRoom, FloorPlan);

    public static readonly TextKey Plan = All.Add(
        new TextKey
        {
            IsArgument = true,
            IsRequired = true,
            IsLong = true,
        },
        FloorPlan
    );
    public static readonly TextKey Map = All.Add(
        new TextKey
        {
            IsArgument = true,
            IsRequired = true,
            IsLong = true,
        },
        SeatMap
    );
    public static readonly DecimalKey RoomWidth = All.Add(SideOfRoom(), MeasuredRoom);
    public static readonly DecimalKey RoomDepth = All.Add(SideOfRoom(), MeasuredRoom);
    public static readonly ChoiceKey Unit = All.Add(new ChoiceKey("RoomUnit", ["Meters", "Feet"]), MeasuredRoom, FurnitureGroup);
    public static readonly TextKey Outline = All.Add(new TextKey(), MeasuredRoom);
    public static readonly DecimalKey Aisle = All.Add(Distance(), MeasuredRoom);
    public static readonly DecimalKey WheelchairAisle = All.Add(Distance(), MeasuredRoom);
    public static readonly FlagKey FrontAtTop = All.Add(new FlagKey(), FloorPlan, SeatMap);
    public static readonly DecimalKey SeatPitch = All.Add(Pitch(), FloorPlan, SeatMap);
    public static readonly DecimalKey RowPitch = All.Add(Pitch(), FloorPlan, SeatMap);
    public static readonly NumberKey Columns = All.Add(new NumberKey(1, Limits.Tracks), ElementKind.SeatingChart, FreeSeatingChart);
    public static readonly NumberKey Rows = All.Add(new NumberKey(1, Limits.Tracks), ElementKind.SeatingChart, FreeSeatingChart);
    public static readonly RichTextKey Title = All.Add(new RichTextKey());
    public static readonly TracksKey ColumnWidths = All.Add(new TracksKey { Scope = ChartScope.Grid });
    public static readonly TracksKey RowHeights = All.Add(new TracksKey { Scope = ChartScope.Grid });
    public static readonly TextKey Font = All.Add(new TextKey { Check = Settings.CheckFont });
    public static readonly LengthKey FontSize = All.Add(new LengthKey(LengthRule.NotZero));
    public static readonly LengthKey TitleFontSize = All.Add(new LengthKey(LengthRule.NotZero));
    public static readonly StrokeKey Stroke = All.Add(new StrokeKey());
    public static readonly ColorKey Fill = All.Add(new ColorKey());
    public static readonly LengthKey Gutter = All.Add(new LengthKey(LengthRule.Plain) { Scope = ChartScope.Grid });
    public static readonly StrokeKey Border = All.Add(new StrokeKey());
    public static readonly ColorKey Background = All.Add(new ColorKey());
    public static readonly SidesKey Margin = All.Add(new SidesKey(LengthRule.Percent));
    public static readonly LengthKey Width = All.Add(new LengthKey(Extent, "cm"));
    public static readonly LengthKey Height = All.Add(new LengthKey(Extent, "cm"));
    public static readonly ChoiceKey Fit = All.Add(new ChoiceKey("NameFit", ["Shrink", "Uniform", "None", "Balanced", "Grow"]));
    public static readonly ChoiceKey View = All.Add(new ChoiceKey("ChartView", ["FromFront", "FromBack"]));
    public static readonly FlagKey Debug = All.Add(new FlagKey());
    public static readonly ListKey<int> VerticalRows = All.Add(new ListKey<int>(ValueKind.Numbers), ElementKind.SeatingChart);
    public static readonly ListKey<int> VerticalColumns = All.Add(new ListKey<int>(ValueKind.Numbers), ElementKind.SeatingChart);

    private static DecimalKey Distance([CallerMemberName] string name = "") => new(0, WidestAisle, name);

    private static DecimalKey Pitch([CallerMemberName] string name = "") => new(SmallestRoom, LongestPitch, name);

    private static DecimalKey SideOfRoom([CallerMemberName] string name = "") =>
        new(SmallestRoom, Limits.RoomLength, name) { IsArgument = true, IsRequired = true };
}
