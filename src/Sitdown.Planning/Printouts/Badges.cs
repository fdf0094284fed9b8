namespace Sitdown.Printouts;

/// <summary>Name badges, by name. A column such as the firm's name stands on them without its heading.</summary>
internal sealed class Badges() : Printout(PlanPages.Badges, words => words.Badges)
{
    public override ChartDocument OfPlan(PrintJob job)
    {
        return job.Cards.Of(job.ByName(job.People), job.Cards.Sheet(down: 4), Draw);

        void Draw(ChartCanvas badge, PrintedPerson person)
        {
            var id = job.ShowsIds || job.Namesakes.CanTellById(person) ? person.Id : null;
            var place = Stationery.Joined(job.HasSeveralRooms ? person.RoomName : null, job.Tables.PlaceOf(person));
            CardFace.Draw(
                job,
                badge.About(person.ToMention(id)),
                person,
                new(job.Options.Title, 8.5, job.Looks.Quiet),
                new(person.Name, 23, job.Looks.Emphasis),
                new(Stationery.Joined([.. job.ColumnsOn(Kind).Select(column => column.Cell(person.Entry)), id]), 11, TextLooks.Usual),
                StackedText.FlourishOf(job.Theme, 9),
                new(place, 10, job.Looks.Heading)
            );
        }
    }
}
