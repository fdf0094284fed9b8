namespace Sitdown.Core;

/// <summary>Reads the further columns of a seat table: which seats have which tags, and which cannot be used.</summary>
internal sealed class SeatFlags(TableText table)
{
    private static readonly HashSet<string> Yes = Of("yes y true t 1 x ✓ ✔ ja j wahr oui vrai sí si verdadero waar");
    private static readonly HashSet<string> No = Of("no n false f 0 - nein falsch non faux falso nee onwaar");

    // As headers of a column of yes and no, or as values in a column of kinds.
    private static readonly HashSet<string> Usable = Of("usable available enabled active ok free verfügbar nutzbar");
    private static readonly HashSet<string> Unusable = Of("blocked broken defect defective unusable unavailable notable gesperrt defekt");

    private static readonly HashSet<string> Kinds = Of("tags tag category type flag flags condition seatcondition status kategorie");

    // The letters by which Artemis flags a seat.
    private static readonly Dictionary<string, string> FlagLetters = new(StringComparer.OrdinalIgnoreCase)
    {
        ["D"] = "defect",
        ["T"] = "no table",
        ["W"] = "wheelchair",
    };

    private readonly List<(string Tag, int Seat)> _tags = [];
    private readonly SortedSet<int> _blocked = [];

    /// <summary>A range for each tag, and one for the seats that cannot be used.</summary>
    /// <param name="labels">The label of each line.</param>
    /// <exception cref="JsonFileException">A column of yes and no holds something else.</exception>
    public List<Element> Read(string[] labels)
    {
        foreach (var column in table.Headers.Others.Where(column => table.Headers.Names[column].Length > 0))
        {
            var key = TableHeaders.KeyOf(table.Headers.Names[column]);
            if (Kinds.Contains(key))
            {
                ReadKinds(column, hasLetters: key == "flag");
            }
            else if (IsOfAnswers(column, key))
            {
                ReadAnswers(column, key);
            }
        }

        Element RangeOf(IEnumerable<int> seats) =>
            new Element(ElementKind.SeatRange).With(
                SeatKeys.Seats,
                string.Join(" ", seats.Distinct().Select(seat => MapLexer.Quote(labels[seat])))
            );

        var byTag = _tags.GroupBy(each => each.Tag, each => each.Seat, StringComparer.OrdinalIgnoreCase);
        var ranges = byTag.Select(seats => RangeOf(seats).With(SeatKeys.Tags, new[] { seats.Key })).ToList();
        return _blocked.Count > 0 ? [.. ranges, RangeOf(_blocked).With(SeatKeys.Blocked, true)] : ranges;
    }

    private static HashSet<string> Of(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);

    private static bool IsAnswer(string text) => Yes.Contains(text) || No.Contains(text);

    /// <summary>A column of codes may have many a 1 or N, but one that is mostly yes and no has a slip in its other cells.</summary>
    private bool IsOfAnswers(int column, string key)
    {
        var cells = table.Lines.Select(line => line[column].Text).Where(text => text.Length > 0).ToList();
        var inWords = cells.Count(text => IsAnswer(text) && (text.Length > 1 || text is "x" or "X"));
        var isKnown = Usable.Contains(key) || Unusable.Contains(key);
        return cells.Count > 0 && (isKnown || cells.TrueForAll(IsAnswer) || 2 * inWords >= cells.Count);
    }

    private void ReadAnswers(int column, string key)
    {
        var header = table.Headers.Names[column];

        // Where only the usable seats are ticked, a blank says no.
        var blankIsUnusable = !Array.Exists(table.Lines, line => No.Contains(line[column].Text));
        for (var seat = 0; seat < table.Lines.Length; seat++)
        {
            var cell = table.Lines[seat][column];
            if (cell.Text.Length > 0 && !IsAnswer(cell.Text))
            {
                throw table.Error(
                    $"under {MessageText.Quote(header)}, {MessageText.Quote(cell.Text)} is neither yes nor no; write one of those, or delete the column",
                    cell.Start
                );
            }

            if (Usable.Contains(key))
            {
                if (No.Contains(cell.Text) || (cell.Text.Length == 0 && blankIsUnusable))
                {
                    _blocked.Add(seat);
                }
            }
            else if (Yes.Contains(cell.Text))
            {
                Add(header, seat);
            }
        }
    }

    private void ReadKinds(int column, bool hasLetters)
    {
        for (var seat = 0; seat < table.Lines.Length; seat++)
        {
            var kinds = table.Lines[seat][column].Text.Split('|', ',', ';').Select(kind => kind.Trim());
            foreach (var kind in kinds.Where(kind => kind.Length > 0 && !Usable.Contains(kind)))
            {
                Add(hasLetters && FlagLetters.TryGetValue(kind, out var word) ? word : kind, seat);
            }
        }
    }

    private void Add(string word, int seat)
    {
        if (Unusable.Contains(word.Replace(" ", "").Replace("_", "")))
        {
            _blocked.Add(seat);
        }
        else
        {
            _tags.Add((word, seat));
        }
    }
}
