namespace Sitdown.Printouts;

/// <summary>Folded cards for a laid table, in the order in which they are put out. Both sides are alike.</summary>
internal sealed class PlaceCards() : Printout(PlanPages.PlaceCards, words => words.PlaceCards)
{
    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        // Namesakes at different tables are told apart by the titles on their cards.
        var byTitle = job.In(room).GroupBy(person => TableOf(job, person), StringComparer.Ordinal);
        var namesakes = byTitle.ToDictionary(people => people.Key, job.NamesakesAmong, StringComparer.Ordinal);
        var guests = job.Tables.In(room).SelectMany(table => table.People);
        return job.Cards.Of(guests, job.Cards.Sheet(down: 3, isFolded: true), Draw);

        void Draw(ChartCanvas piece, PrintedPerson person)
        {
            var table = TableOf(job, person);
            var withId = namesakes[table].CanTellById(person);
            CardFace.Draw(
                job,
                piece.About(person.ToMention(withId ? person.Id : null)),
                person,
                new(person.Name, job.Options.Names == NameDisplay.Full ? 24 : 34, TextLooks.Usual),
                StackedText.FlourishOf(job.Theme, 9),
                new(table, 12, job.Looks.Quiet),
                new(job.Details(person, Kind, withId), 8.5, job.Looks.Quiet)
            );
        }
    }

    /// <summary>The title of a person's table, or else its number, or nothing.</summary>
    private static string TableOf(PrintJob job, PrintedPerson person) =>
        person.TableTitle.Length == 0 && TableGroups.NumberOf(person.Seat.Table) is { } number
            ? $"{job.Words.Table} {number}"
            : person.TableTitle;
}
