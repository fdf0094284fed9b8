namespace Sitdown.Printouts;

/// <summary>Flat cards that guests pick up at the entrance, by name, and that send them to their table.</summary>
internal sealed class EscortCards() : Printout(PlanPages.EscortCards, words => words.EscortCards)
{
    public override ChartDocument OfPlan(PrintJob job)
    {
        return job.Cards.Of(job.ByName(job.People), job.Cards.Sheet(down: 5), Draw);

        void Draw(ChartCanvas card, PrintedPerson person)
        {
            var withId = job.Namesakes.CanTellById(person);
            CardFace.Draw(
                job,
                card.About(person.ToMention(withId ? person.Id : null)),
                person,
                new(person.Name, 21, TextLooks.Usual),
                StackedText.FlourishOf(job.Theme, 9),
                new(job.Tables.PlaceOf(person), 14, job.Looks.Heading),
                new(job.HasSeveralRooms ? person.RoomName : null, 10, job.Looks.Quiet),
                new(job.Details(person, Kind, withId), 8.5, job.Looks.Quiet)
            );
        }
    }
}
