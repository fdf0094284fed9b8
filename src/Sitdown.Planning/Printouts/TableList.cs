namespace Sitdown.Printouts;

/// <summary>A room's tables, with who sits at each.</summary>
internal sealed class TableList() : Printout(PlanPages.TableList, words => words.TableList)
{
    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var columns = new PersonColumns(job, job.BySeat(room));
        var tables = job.Tables.In(room);
        PersonColumn[] seat =
            job.Theme.ShowSeats || tables.Exists(table => table.Name is null) ? [columns.Seat with { Look = default }] : [];
        PersonColumn[] afterName = [.. seat, .. columns.AskedOn(Kind)];
        var sections = tables.ConvertAll(SectionOf);
        var list = new PrintedList([default, .. PersonColumn.LooksOf(afterName)], sections) { HasNamedSections = true };
        return ListPages.OfRoom(job, room, NameIn(job), list);

        ListSection SectionOf(TableGroup table)
        {
            var name = new PersonColumn(table.Name ?? job.NameHeading, job.NamesakesAmong(table.People).NameOf) { IsSearched = true };
            return PersonColumn.SectionOf(table.People, [name, .. afterName]);
        }
    }
}
