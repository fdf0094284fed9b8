namespace Sitdown.Printouts;

/// <summary>Folded cards for a laid table, in the order in which they are put out. Both sides are alike.</summary>
internal sealed class PlaceCards() : Printout(PlanPages.PlaceCards, words => words.PlaceCards)
{
    // As shares of the height of a face: the details, which take from the name what a long note needs.
    private const double UsualDetails = 0.12;
    private const double MostDetails = 0.36;

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        // Namesakes at different tables are told apart by the titles on their cards.
        var byTitle = job.In(room).GroupBy(person => TableOf(job, person), StringComparer.Ordinal);
        var namesakes = byTitle.ToDictionary(people => people.Key, job.NamesakesAmong, StringComparer.Ordinal);
        var guests = TableGroup.In(job, room).SelectMany(table => table.People);
        var name = job.Looks.Legible(job.Looks.Plain(job.Options.Names == NameDisplay.Full ? 24 : 34, NameAlignment.Center));
        var title = job.Looks.Muted(12, NameAlignment.Center);
        var note = job.Looks.Legible(job.Looks.Muted(8.5, NameAlignment.Center));
        return job.NewDocument().AddCards(guests, job.CutSheet(down: 3) with { Folded = true }, Draw);

        void Draw(ChartCanvas piece, PrintedPerson person)
        {
            var table = TableOf(job, person);
            var withId = namesakes[table].CanTellById(person);
            var face = piece.About(person.ToMention(withId ? person.Id : null));
            var details = job.Details(person, Kind, withId);
            var extra = Math.Clamp(face.HeightToRead(details, 0.84), UsualDetails, MostDetails) - UsualDetails;
            face.Share(0.08, 0.16, 0.84, 0.46 - extra).Text(person.Name, name);
            face.Share(0.08, 0.64 - extra, 0.84, 0.16).Text(table, title);
            face.Share(0.08, 0.81 - extra, 0.84, UsualDetails + extra).Text(details, note);
        }
    }

    /// <summary>The title of a person's table, or else its number, or nothing.</summary>
    private static string TableOf(PrintJob job, PrintedPerson person) =>
        person.TableTitle.Length == 0 && TableGroup.NumberOf(person.Seat.Table) is { } number
            ? $"{job.Words.Table} {number}"
            : person.TableTitle;
}
