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
    private readonly Dictionary<(int Sheet, string Topic), (RosterNote First, int More)> _notes = [];

    public List<string> Description { get; } = [];

    public SheetPlace Place { get; private set; } = new(0, "");

    public IEnumerable<SkippedRosterRow> Skipped => _skipped.OrderBy(row => (row.Sheet, row.Row.Line)).Select(row => row.Row);

    public IEnumerable<RosterNote> Notes =>
        _notes.OrderBy(note => (note.Key.Sheet, note.Value.First.Line)).Select(note => Counted(note.Value.First, note.Value.More));

    public void StartSheet(string name) => Place = new SheetPlace(Place.Number + 1, $"on the sheet {MessageText.Quote(name)}, ");

    public void Skip(int line, string reason, SheetPlace? place = null)
    {
        place ??= Place;
        _skipped.Add((place.Number, new SkippedRosterRow(line, place.Prefix + reason)));
    }

    /// <summary>Of the notes on one topic the first is told, and the rest are counted.</summary>
    public void Note(string topic, int line, string message)
    {
        var key = (Place.Number, topic);
        _notes[key] = _notes.TryGetValue(key, out var note)
            ? (note.First, note.More + 1)
            : (new RosterNote(line, Place.Prefix + message), 0);
    }

    private static RosterNote Counted(RosterNote note, int more) =>
        more == 0 ? note : new RosterNote(note.Line, MessageText.Text($"{note.Message} (and {more} more like this)"));
}
