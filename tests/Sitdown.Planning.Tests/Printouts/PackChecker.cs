using System.Numerics;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Reads every page of a plan's pack back from its PDF, and asserts that it tells each person the truth.</summary>
/// <remarks>
/// People are found by their family names, or by their ids in an anonymous pack. Each must be one word that no one else has and that is
/// no seat's label. Rooms need titles that fit on one line, and labels that are drawn.
/// </remarks>
internal sealed class PackChecker
{
    private readonly SeatingPlan _plan;
    private readonly PrintoutOptions _options;
    private readonly PrintedPack _pack;
    private readonly List<SeatingChart> _rooms;
    private readonly Dictionary<string, SeatAssignment> _byKeyword;

    public PackChecker(SeatingPlan plan, PrintoutOptions? options = null)
    {
        _plan = plan;
        _options = options ?? new PrintoutOptions();
        var pdf = plan.ToDocument(PlanPages.All, _options).Render(new ChartRenderOptions { Fonts = FontLibrary.Bundled });
        _pack = new PrintedPack(pdf, _options.Headings);
        _rooms = [.. plan.Charts.Where(room => PeopleIn(room).Count > 0)];
        _byKeyword = plan.Assignments.ToDictionary(seated => IsAnonymous ? seated.Person.Id : seated.Person.FamilyName);
    }

    private bool IsAnonymous => _options.Names == NameDisplay.Id;

    public void CheckAll()
    {
        foreach (var kind in Enum.GetValues<PlanPages>().Where(kind => kind < PlanPages.All))
        {
            Check(kind);
        }
    }

    public void Check(PlanPages kind)
    {
        if (kind == PlanPages.RoomFinder)
        {
            CheckRoomFinder();
            return;
        }

        Assert.Equal(_rooms.Count, _pack[kind].Count);
        foreach (var (room, pages) in _rooms.Zip(_pack[kind]))
        {
            switch (kind)
            {
                case PlanPages.ChartFromFront or PlanPages.ChartFromBack:
                    CheckChart(room, pages, isFromBack: kind == PlanPages.ChartFromBack);
                    break;
                case PlanPages.DoorList:
                    CheckRoomList(room, pages, seated => [ListName(seated), seated.Seat.Label]);
                    break;
                case PlanPages.SignatureSheet:
                    CheckRoomList(room, pages, SignatureRow);
                    break;
                case PlanPages.DeskCards:
                    CheckCards(room, pages);
                    break;
                default:
                    CheckSlips(room, pages);
                    break;
            }
        }
    }

    private static List<Phrase> LabelsOn(PdfSheet page, SeatingChart room)
    {
        var labels = room.Seats.Select(seat => seat.Label).ToHashSet();
        return [.. page.Phrases.Where(phrase => labels.Contains(phrase.Text))];
    }

    private static Dictionary<ChartSeat, Vector2> SeatPositions(PdfSheet chart, SeatingChart room) =>
        room.Seats.Where(seat => !seat.IsBlocked).ToDictionary(seat => seat, seat => SlipMap.CenterOf(chart[seat.Label].Ink));

    private static bool IsLeftOf(ChartSeat seat, ChartSeat other) =>
        seat.Table == other.Table ? seat.Column < other.Column : seat.Table.Column + seat.Table.Columns <= other.Table.Column;

    private static bool IsBehind(ChartSeat seat, ChartSeat other) =>
        seat.Table == other.Table ? seat.Row < other.Row : seat.Table.Row + seat.Table.Rows <= other.Table.Row;

    private static void CheckSeatOrder(Dictionary<ChartSeat, Vector2> positions, bool isFromBack)
    {
        foreach (var (seat, position) in positions)
        {
            foreach (var (other, otherPosition) in positions)
            {
                var step = isFromBack ? position - otherPosition : otherPosition - position;
                if ((IsLeftOf(seat, other) && step.X <= 0) || (IsBehind(seat, other) && step.Y <= 0))
                {
                    Assert.Fail($"{seat.Label} is on the wrong side of {other.Label}, seen from the {(isFromBack ? "back" : "front")}.");
                }
            }
        }
    }

    private List<SeatAssignment> PeopleIn(SeatingChart room) => [.. _plan.Assignments.Where(seated => seated.Room == room)];

    private string ListName(SeatAssignment seated) =>
        IsAnonymous ? seated.Person.Id : $"{seated.Person.FamilyName}, {seated.Person.GivenName}";

    private string[] SignatureRow(SeatAssignment seated)
    {
        string[] id = _options.ShowIds && !IsAnonymous ? [seated.Person.Id] : [];
        return [seated.Seat.Label, ListName(seated), .. id, .. (_options.Columns ?? []).Select(column => seated.Person[column])];
    }

    /// <summary>Each upright phrase that names someone.</summary>
    private IEnumerable<(SeatAssignment Seated, Phrase Phrase)> NamesOn(PdfSheet page) =>
        from phrase in page.Phrases
        where !phrase.IsUpsideDown
        from word in phrase.Text.Split(' ', ',')
        where _byKeyword.ContainsKey(word)
        select (_byKeyword[word], phrase);

    private void CheckEveryoneOnce(IEnumerable<SeatAssignment> expected, IEnumerable<PdfSheet> pages) =>
        Assert.Equal(
            expected.Select(seated => seated.Person.Id).Order(StringComparer.Ordinal),
            pages.SelectMany(NamesOn).Select(name => name.Seated.Person.Id).Order(StringComparer.Ordinal)
        );

    private void CheckRoomFinder()
    {
        Assert.Equal(_rooms.Count > 1 ? 1 : 0, _pack[PlanPages.RoomFinder].Count);
        foreach (var pages in _pack[PlanPages.RoomFinder])
        {
            CheckEveryoneOnce(_plan.Assignments, pages);
            CheckRows(pages, seated => [ListName(seated), seated.Room.Title!, seated.Seat.Label]);
        }
    }

    private void CheckRoomList(SeatingChart room, PdfSheet[] pages, Func<SeatAssignment, string[]> expectedRow)
    {
        Assert.All(pages, page => Assert.Contains(room.Title, page.Texts));
        CheckEveryoneOnce(PeopleIn(room), pages);
        CheckRows(pages, expectedRow);
    }

    /// <summary>A line of a page may hold rows of two columns, so each row takes as many phrases as it should have.</summary>
    private void CheckRows(PdfSheet[] pages, Func<SeatAssignment, string[]> expectedRow)
    {
        foreach (var page in pages)
        {
            List<Phrase> LineOf(Phrase name) =>
                [.. page.Phrases.Where(phrase => Math.Abs(phrase.Baseline - name.Baseline) < name.Size / 2).OrderBy(phrase => phrase.X)];

            var names = NamesOn(page).ToList();
            foreach (var line in names.Select(name => LineOf(name.Phrase)))
            {
                var people = line.Join(names, phrase => phrase, name => name.Phrase, (_, name) => name.Seated);
                Assert.Equal(people.SelectMany(expectedRow), line.Select(phrase => phrase.Text));
            }
        }
    }

    private void CheckChart(SeatingChart room, PdfSheet[] pages, bool isFromBack)
    {
        // The pages after the first are a large hall's enlarged parts.
        Assert.Contains(room.Title, pages[0].Texts);
        CheckEveryoneOnce(PeopleIn(room), pages[..1]);
        CheckSeatOrder(SeatPositions(pages[0], room), isFromBack);
        if (pages.Length > 1)
        {
            CheckEveryoneOnce(PeopleIn(room), pages[1..]);
        }

        foreach (var page in pages)
        {
            var labels = LabelsOn(page, room);
            foreach (var (seated, name) in NamesOn(page))
            {
                // A label stands straight above its name, so a step sideways counts for more.
                var nearest = labels
                    .Where(label => label.Baseline < name.Baseline)
                    .MinBy(label => (3 * Math.Abs(label.Ink.CenterX - name.Ink.CenterX)) + name.Baseline - label.Baseline);
                Assert.Equal((name.Text, seated.Seat.Label), (name.Text, nearest?.Text));
            }
        }
    }

    private List<(SeatAssignment Seated, PdfSheet Piece)> CheckPieces(SeatingChart room, PdfSheet[] pages)
    {
        var pieces = pages.SelectMany(PrintedPack.Cut).ToList();
        CheckEveryoneOnce(PeopleIn(room), pieces);
        List<(SeatAssignment, PdfSheet)> owned = [];
        foreach (var piece in pieces)
        {
            var seated = Assert.Single(NamesOn(piece)).Seated;
            var name = IsAnonymous ? seated.Person.Id : seated.Person.Name;
            var upright = piece.Phrases.Where(phrase => !phrase.IsUpsideDown).Select(phrase => phrase.Text);
            var text = string.Join(' ', upright);

            Assert.Equal([seated.Seat.Label], LabelsOn(piece, room).Where(label => !label.IsUpsideDown).Select(label => label.Text));
            Assert.All(DetailsOf(seated).Append(name), part => Assert.Contains(part, text, StringComparison.Ordinal));
            owned.Add((seated, piece));
        }

        return owned;
    }

    private void CheckCards(SeatingChart room, PdfSheet[] pages)
    {
        foreach (var (seated, card) in CheckPieces(room, pages))
        {
            var name = IsAnonymous ? seated.Person.Id : seated.Person.Name;
            var upsideDown = card.Phrases.Where(phrase => phrase.IsUpsideDown).Select(phrase => phrase.Text);
            Assert.Equal($"{name} {seated.Seat.Label}", string.Join(' ', upsideDown));
        }
    }

    private IEnumerable<string> DetailsOf(SeatAssignment seated)
    {
        string[] id = _options.ShowIds && !IsAnonymous ? [$"{_options.Headings.Id} {seated.Person.Id}"] : [];
        var columns = (_options.Columns ?? []).Select(column => $"{column}: {seated.Person[column]}");
        return [seated.Room.Title!, _options.Title ?? "", .. id, .. columns];
    }

    private void CheckSlips(SeatingChart room, PdfSheet[] pages)
    {
        var chart = SeatPositions(_pack[PlanPages.ChartFromBack][_rooms.IndexOf(room)][0], room);
        foreach (var (seated, slip) in CheckPieces(room, pages))
        {
            if (room.Seats.Count > SlipMap.MaxSeatsDrawn)
            {
                SlipMap.CheckCrossingBands(slip, seated.Seat, room);
            }
            else
            {
                SlipMap.CheckSeats(slip, seated.Seat, chart);
            }
        }
    }
}
