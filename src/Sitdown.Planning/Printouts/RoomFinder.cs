namespace Sitdown.Printouts;

/// <summary>Everyone by name, with their room and seat.</summary>
internal sealed class RoomFinder() : Printout(PlanPages.RoomFinder, words => words.RoomFinder)
{
    public override ChartDocument? OfPlan(PrintJob job)
    {
        if (!job.HasSeveralRooms && job.Pages != Kind)
        {
            return null;
        }

        var people = job.ByName(job.People);
        var columns = new PersonColumns(job, people);
        var list = PersonColumn.ListOf(people, [columns.Name, columns.Room, .. columns.Place, .. columns.AskedOn(Kind)]);
        return ListPages.OfPlan(job, NameIn(job), list);
    }
}
