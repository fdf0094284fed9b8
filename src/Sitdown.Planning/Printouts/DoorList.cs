namespace Sitdown.Printouts;

/// <summary>A room's people by name, with their seats.</summary>
internal sealed class DoorList() : Printout(PlanPages.DoorList, words => words.DoorList)
{
    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var people = job.ByName(job.In(room));
        var columns = new PersonColumns(job, people);
        var list = PersonColumn.ListOf(people, [columns.Name, .. columns.Place, .. columns.AskedOn(Kind)]);
        return ListPages.OfRoom(job, room, NameIn(job), list);
    }
}
