namespace Sitdown.Printouts;

/// <summary>A room's tables, with who sits at each.</summary>
internal sealed class TableList() : Printout(PlanPages.TableList, words => words.TableList)
{
    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var columns = new PersonColumns(job, job.BySeat(room));
        PersonColumn[] afterName = [columns.Seat with { Look = default }, .. columns.AskedOn(Kind)];
        var sections = TableGroup.In(job, room).ConvertAll(SectionOf);
        var list = new PrintedList([default, .. PersonColumn.LooksOf(afterName)], sections) { HasNamedSections = true };
        return ListPages.OfRoom(job, room, NameIn(job), list);

        ListSection SectionOf(TableGroup table)
        {
            var name = new PersonColumn(table.Name ?? job.NameHeading, job.NamesakesAmong(table.People).NameOf) { IsSearched = true };
            return PersonColumn.SectionOf(table.People, [name, .. afterName]);
        }
    }
}
