namespace Sitdown.Studio.Tests;

/// <summary>A class of four at three desks in a row, with Ada and Bo kept apart.</summary>
internal static class Plans
{
    public static SeatingPlan Class(params SeatingRule[] more)
    {
        var room = SeatingChart.FloorPlan("AA.BB.CC").Build().WithTitle("7b").WithNames(["Ada", "Cem", "Bo", "<b>Dina</b>"]);
        var roster = Roster.FromNames(room.Seats.Select(seat => seat.Name).OfType<string>());
        return SeatingPlan.FromCharts(room, roster).WithRules([SeatingRule.Apart("Ada", "Bo"), .. more]);
    }
}
