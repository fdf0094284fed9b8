namespace Sitdown.Core;

/// <summary>The properties with which the free floor of a measured room is filled.</summary>
internal static class FurnishKeys
{
    public static readonly KeyTable All = new(ElementKind.Furnish) { Scope = ChartScope.Measured };

    public static readonly ChoiceKey Pattern = All.Add(
        new ChoiceKey("RoomPattern", ["Rows", "Islands", "Horseshoe", "Exam", "Banquet"]) { IsArgument = true, IsRequired = true }
    );
    public static readonly NumberKey Seats = All.Add(new NumberKey(1, Limits.Seats));
    public static readonly NumberKey PerTable = All.Add(new NumberKey(1, Limits.SeatsAtRoundTable));
}
