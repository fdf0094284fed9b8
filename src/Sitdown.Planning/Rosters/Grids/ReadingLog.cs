using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Which of several sheets a message is about.</summary>
/// <param name="Number">Its place among those that are read.</param>
/// <param name="Prefix">What stands before the message.</param>
internal sealed record SheetPlace(int Number, string Prefix);

/// <summary>Collects what the stages of reading have to tell: notes, rows that are left out, and how the file was understood.</summary>
internal sealed class ReadingLog
{
    private readonly List<(int Sheet, SkippedRosterRow Row)> _skipped = [];
    private readonly List<(int Sheet, RosterNote Note)> _notes = [];

    public List<string> Description { get; } = [];

    public SheetPlace Place { get; private set; } = new(0, "");

    public IEnumerable<SkippedRosterRow> Skipped => _skipped.OrderBy(row => (row.Sheet, row.Row.Line)).Select(row => row.Row);

    // The tables of one sheet may each give the same note.
    public IEnumerable<RosterNote> Notes =>
        _notes.OrderBy(note => (note.Sheet, note.Note.Line)).Select(note => note.Note).DistinctBy(note => note.Message);

    public void StartSheet(string name) => Place = new SheetPlace(Place.Number + 1, $"on the sheet {MessageText.Quote(name)}, ");

    public void Skip(int line, string reason, SheetPlace? place = null)
    {
        place ??= Place;
        _skipped.Add((place.Number, new SkippedRosterRow(line, place.Prefix + reason)));
    }

    public void Note(int line, string message) => _notes.Add((Place.Number, new RosterNote(line, Place.Prefix + message)));
}
