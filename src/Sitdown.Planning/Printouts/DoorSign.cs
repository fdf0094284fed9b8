using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>A sign to be read from down the corridor: the room, its range of names if it has one, and the occasion.</summary>
internal sealed class DoorSign() : Printout(PlanPages.DoorSign, words => words.DoorSign)
{
    // In points, on A4.
    private const double InsideFrame = 30;

    // More values of a column than this run on.
    private const int MostLines = 5;

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var range = job.NameRanges.Find(each => each.Room == room);
        var hasExceptions = range is not null && job.NameRanges.Sum(each => each.Own) < job.Everyone.Length;
        var texts = new TextStack([
            new(job.Options.Title, 22, job.Looks.Quiet),
            new(job.RoomName(room) ?? job.Words.SeatingPlan, 80, job.Looks.Heading) { IsHeading = true },
            StackedText.FlourishOf(job.Theme, 24),
            new(range is null ? null : TextOf(job, range), 54, TextLooks.Usual),
            new(hasExceptions ? job.Words.Exceptions : null, 16, job.Looks.Quiet),
            StackedText.Gap(14),
            .. job.ColumnsOn(Kind).Select(column => new StackedText(ValuesOf(column, job.In(room)), 26, TextLooks.Usual)),
        ]);
        return job.NewDocument().AddPage(Draw, job.UprightPage with { Portrait = false });

        void Draw(ChartCanvas page)
        {
            var scale = page.PaperScale();
            page.Frame(job.Theme.RuleColor, scale);
            var inner = page.Inside(InsideFrame * scale);
            if (job.Options.Logo is { } logo)
            {
                inner.Share(0.3, 0, 0.4, 0.18).Decoration().Image(logo);
                inner = inner.Share(0, 0.2, 1, 0.8);
            }

            texts.Draw(inner, scale);
        }
    }

    private static string TextOf(PrintJob job, NameRange range)
    {
        var others = job.NameRanges.Where(other => other != range).SelectMany(other => new[] { other.First, other.Last });
        var shared = others.Select(place => Folding.Plain(job.EveryoneByName[place].Entry.FamilyName)).ToHashSet(StringComparer.Ordinal);
        var (first, last) = (EndOf(job.EveryoneByName[range.First]), EndOf(job.EveryoneByName[range.Last]));
        return first == last ? first : $"{first}\u00A0– {last}";

        // The family name is enough, unless another room's range has it too.
        string EndOf(PrintedPerson person)
        {
            var family = person.Entry.FamilyName;
            var isEnough = job.Options.Names == NameDisplay.Full && family.Length > 0 && !shared.Contains(Folding.Plain(family));
            return isEnough ? family : job.Namesakes.ListNameOf(person);
        }
    }

    private static string ValuesOf(PlanColumn column, IEnumerable<PrintedPerson> people)
    {
        var cells = people.SelectMany(person => column.Cell(person.Entry).Split("; ", StringSplitOptions.RemoveEmptyEntries));
        string[] values = [.. cells.Distinct(StringComparer.OrdinalIgnoreCase).Order(ChartOrder.Text)];
        return values.Length > MostLines ? Stationery.Joined(values) : string.Join('\n', values);
    }
}
