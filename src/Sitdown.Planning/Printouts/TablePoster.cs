namespace Sitdown.Printouts;

/// <summary>
/// The occasion, and each table with its people under it. It takes a second sheet only if the names could not be read on one.
/// </summary>
internal sealed class TablePoster() : Printout(PlanPages.TablePoster, words => words.TablePoster)
{
    public override ChartDocument OfPlan(PrintJob job)
    {
        var head = PageHead.OfOccasion(job, NameIn(job), job.OnlyRoomName);
        return job.NewDocument().AddPage(Draw);

        void Draw(ChartCanvas first)
        {
            var tables = job.UsedRooms.SelectMany(job.Tables.In).Select(table => BlockOf(table, first));
            var grid = new PosterGrid([.. tables], head.BodyOf(first), first.PaperScale());
            for (var index = 0; index < grid.PageCount; index++)
            {
                var page = index == 0 ? first : first.NextPage();
                head.Draw(page, index, grid.PageCount);
                grid.Draw(head.BodyOf(page), job, index);
            }
        }

        PosterBlock BlockOf(TableGroup table, ChartCanvas page)
        {
            var heading = Stationery.Joined(table.Name ?? job.Words.SingleSeats, job.HasSeveralRooms ? table.People[0].RoomName : null);
            var names = table.People.Select(person => LineOf(person, withSeat: table.Name is null, page));
            return new PosterBlock(new PosterLine(heading, page.Measure(heading, job.Looks.Heading).Width / page.Em), [.. names]);
        }

        PosterLine LineOf(PrintedPerson person, bool withSeat, ChartCanvas page)
        {
            var id = job.Namesakes.CanTellById(person) ? person.Id : null;
            var name = id is null ? person.Name : job.Namesakes.NameOf(person);
            var text = Stationery.Joined([
                name,
                withSeat ? person.Seat.Label : null,
                .. job.ColumnsOn(Kind).Select(column => column.Cell(person.Entry)),
            ]);
            return new PosterLine(text, page.WidthInEm(text, isBold: false), person.ToMention(id));
        }
    }
}
