using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Collects what the stages of reading have to tell: notes, rows that are left out, and how the file was understood.</summary>
internal sealed class ReadingLog
{
    private readonly List<(int Sheet, SkippedRosterRow Row)> _skipped = [];
    private readonly Dictionary<(int Sheet, string Topic), Entry> _notes = [];
    private int _sheet;

    public List<string> Description { get; } = [];

    /// <summary>What stands before each message, to say which of several sheets it is about.</summary>
    public string Place { get; private set; } = "";

    public IEnumerable<SkippedRosterRow> Skipped => _skipped.OrderBy(row => (row.Sheet, row.Row.Line)).Select(row => row.Row);

    public IEnumerable<RosterNote> Notes => _notes.OrderBy(note => (note.Key.Sheet, note.Value.Line)).Select(note => note.Value.ToNote());

    public void StartSheet(string name)
    {
        _sheet++;
        Place = $"on the sheet {MessageText.Quote(name)}, ";
    }

    public void Skip(int line, string reason) => _skipped.Add((_sheet, new SkippedRosterRow(line, Place + reason)));

    public void Note(int line, string message) => _notes.TryAdd((_sheet, message), new Entry(line, Place + message));

    /// <summary>A note that many rows may call for. The first is told, and the rest are counted.</summary>
    public void NoteRow(string topic, int line, string message)
    {
        if (!_notes.TryAdd((_sheet, topic), new Entry(line, Place + message)))
        {
            _notes[(_sheet, topic)].More++;
        }
    }

    private sealed record Entry(int Line, string Message)
    {
        public int More { get; set; }

        public RosterNote ToNote()
        {
            var more = More == 1 ? " (1 more row is like this)" : MessageText.Text($" ({More} more rows are like this)");
            return new RosterNote(Line, More == 0 ? Message : Message + more);
        }
    }
}
