namespace Sitdown.Core;

/// <summary>Finds the texts of a seat map that are no seats: headings, marks such as "x", and captions such as "STAGE".</summary>
internal sealed class StrayLabels
{
    private const int ShortestCaption = 4;

    private static readonly char[] Separators = ['\t', ';', ','];

    private readonly string _text;
    private readonly bool _isSpaced;
    private readonly List<Stray> _strays = [];
    private readonly List<MapEdit> _edits = [];

    private StrayLabels(string text, bool isSpaced)
    {
        _text = text;
        _isSpaced = isSpaced;
    }

    /// <summary>The error, or null if every label is a seat.</summary>
    public static StrayLabelDiagnostic? Find(string text, List<MapLine> lines, List<List<MapCell>> cells, bool isSpaced)
    {
        var finder = new StrayLabels(text, isSpaced);
        var labels = cells.ConvertAll(line => line.FindAll(cell => !cell.Token.IsFloor && !cell.Token.IsFixture));
        var headings = new MapHeadings(labels.FindAll(MayHoldSeats));
        finder.AddHeadings(headings, lines, labels, cells);

        var rowHeadings = new HashSet<MapCell>(headings.OfRows);
        var rest = labels.Except(headings.OfColumns).Select(line => line.Where(cell => !rowHeadings.Contains(cell)).ToList()).ToList();
        finder.AddWords(rest);
        return finder._strays.Count == 0 ? null : StrayLabelDiagnostic.Of(text, finder._strays, finder._edits);
    }

    private static bool HasDigit(MapCell cell) => cell.Token.Text.Any(char.IsDigit);

    private static bool IsWord(MapCell cell) => cell.Token.IsBareLabel && !HasDigit(cell);

    private static bool MayHoldSeats(List<MapCell> line) =>
        line.Exists(HasDigit) || line.Count(cell => cell.Token.Text is "x" or "X") > 1 || MapHeadings.ColumnHeadingsIn(line) is not null;

    private void AddHeadings(MapHeadings headings, List<MapLine> lines, List<List<MapCell>> labels, List<List<MapCell>> cells)
    {
        var found = headings.OfColumns.SelectMany(line => line).Concat(headings.OfRows);
        _strays.AddRange(found.Select(cell => new Stray(cell.Token, StrayKind.Heading)));
        var ofRows = new HashSet<MapCell>(headings.OfRows);
        var kept = Enumerable.Range(0, lines.Count).ToLookup(line => !headings.OfColumns.Contains(labels[line]));
        foreach (var line in kept[false])
        {
            Replace(lines[line].Start, lines[line].Tokens.Last().Source.End, "");
        }

        // A column of nothing but headings goes with its separator, so that it leaves no strip of floor.
        var firsts = kept[true].Select(line => cells[line][0]).Where(cell => cell.Column == 1).ToList();
        var holdsOnlyHeadings = firsts.Count > 0 && firsts.TrueForAll(ofRows.Contains);
        var dropsColumn = !_isSpaced && holdsOnlyHeadings && kept[true].All(line => cells[line].Last().Column > 1);
        foreach (var line in dropsColumn ? kept[true] : [])
        {
            Replace(lines[line].Start, _text.IndexOfAny(Separators, lines[line].Start) + 1, "");
        }

        foreach (var cell in ofRows.Where(cell => !dropsColumn || cell.Column > 1))
        {
            Replace(cell.Token, "");
        }
    }

    private void AddWords(List<List<MapCell>> lines)
    {
        var all = lines.SelectMany(line => line);
        var areNumbered = 2 * all.Count(HasDigit) > all.Count(cell => !MapWords.IsMark(cell.Token.Text));

        // In a series of letters or of Roman numerals, X is a seat like the others.
        var hasSeries = all.Any(cell => cell.Token.Text is "W" or "w" or "Y" or "y" or "IX" or "ix");
        foreach (var line in lines.Where(line => line.Exists(IsWord)))
        {
            if (areNumbered && line.TrueForAll(IsWord) && AsCaption(line) is { } caption)
            {
                AddFixture(caption);
                continue;
            }

            foreach (var token in line.Where(IsWord).Select(cell => cell.Token))
            {
                if (MapWords.IsFixture(token.Text))
                {
                    AddFixture(token);
                }
                else if (MapWords.IsMark(token.Text) && !(hasSeries && token.Text[0] is 'x' or 'X'))
                {
                    _strays.Add(new Stray(token, StrayKind.Mark));
                    Replace(token, ".");
                }
            }
        }
    }

    /// <summary>A line of words as one: "ORGAN", "FRONT OF HALL", "S T A G E" or "--- STAGE ---", but not "Judge Clerk".</summary>
    private MapToken? AsCaption(List<MapCell> line)
    {
        var whole = line[0].Token.Through(line[line.Count - 1].Token, _text);
        var words = LabelParts.Of(whole.Text);
        var isOnePhrase = line.Count == 1 || (_isSpaced && whole.Text == whole.Source.Text && !words.TrueForAll(MapWords.IsFixture));
        var isLoneWord = line.Count == 1 && whole.Text.Count(char.IsLetter) >= ShortestCaption && !MapWords.IsMark(whole.Text);
        var isKnown = words.Exists(MapWords.IsFixture) || MapWords.IsFixture(string.Concat(words));
        var isDecorated = _isSpaced && line.Count > 1 && words.Count == 1;
        return isLoneWord || (isKnown && (isOnePhrase || isDecorated)) ? whole : null;
    }

    private void AddFixture(MapToken token)
    {
        _strays.Add(new Stray(token, StrayKind.Caption));
        Replace(token, "[" + string.Join(" ", LabelParts.Of(token.Text)) + "]");
    }

    /// <summary>In a map that is typed with spaces, what follows on the line stays in its place as far as the gap allows.</summary>
    private void Replace(MapToken token, string replacement)
    {
        var end = token.Source.End;
        while (_isSpaced && end < _text.Length && _text[end] == ' ')
        {
            end++;
        }

        var isFollowed = end > token.Source.End && end < _text.Length && !char.IsControl(_text[end]);
        Replace(token.Source.Start, end, isFollowed ? replacement.PadRight(end - token.Source.Start - 1) + " " : replacement);
    }

    private void Replace(int start, int end, string replacement) =>
        _edits.Add(new MapEdit(new Word(_text.Substring(start, end - start), start), replacement));
}
