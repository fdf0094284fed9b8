using System.Globalization;

namespace Sitdown.Printouts;

/// <summary>The chart as a teacher sees it, with a box for each of <see cref="PrintoutOptions.MarkColumns"/> at every name.</summary>
internal sealed class MarkSheet() : ChartPages(PlanPages.MarkSheet, words => words.MarkSheet, ChartView.FromFront)
{
    // In letters. With a longer heading, the boxes are numbered and a legend says what the numbers mean.
    private const int LongestInBox = 3;

    // Without headings, there is a box for each day of a school week.
    private const int UsualBoxes = 5;

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var headings = job.Options.MarkColumns is { Count: > 0 } stated ? stated : new string[UsualBoxes];
        string[] numbers = [.. headings.Select((_, index) => (index + 1).ToString(CultureInfo.InvariantCulture))];
        var areShort = headings.All(heading => new StringInfo(heading ?? "").LengthInTextElements <= LongestInBox);
        var legend = areShort ? null : Stationery.Joined([.. numbers.Zip(headings, (number, heading) => $"{number}\u00A0{heading}")]);
        return Draw(job, room, new ChartPageOptions { TickBoxes = areShort ? headings : numbers }, NameIn(job), legend);
    }
}
