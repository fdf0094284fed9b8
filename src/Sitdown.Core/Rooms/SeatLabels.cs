namespace Sitdown.Core;

/// <summary>Gives every seat its label.</summary>
internal sealed class SeatLabels
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const int FewestLetters = 2;

    private readonly Element _scheme;
    private readonly string _letters;
    private readonly string _numbering;
    private readonly string? _format;

    private SeatLabels(Element scheme)
    {
        _scheme = scheme;
        _letters = LettersWithout(scheme.Text("SkipLetters"));
        _numbering = scheme.Text("Numbering") ?? "ByRow";
        _format = scheme.Text("Format")
            ?? _numbering switch
            {
                "ByTable" => "{table}-{seat}",
                "Running" => "{seat}",
                _ => scheme.Text("Rows") == "Numbers" ? "{row}-{seat}" : null,
            };
    }

    public static ValueDiagnostic? CheckSkipLetters(string text)
    {
        var stray = text.ToUpperInvariant().TakeWhile(letter => letter is (>= 'A' and <= 'Z') or ' ' or ',').Count();
        return stray < text.Length
                ? ValueDiagnostic.NotA(
                    DiagnosticId.BadSetting,
                    "a letter from A to Z",
                    new Word(text.Substring(stray, 1), stray),
                    null,
                    "write the letters to skip, like 'IO'"
                )
            : LettersWithout(text).Length < FewestLetters
                ? new ValueDiagnostic(DiagnosticId.BadSetting, "it leaves fewer than two letters; skip fewer", new Word(text, 0))
            : null;
    }

    /// <summary>Labels seats that are in reading order. Returns whether the labels are unique.</summary>
    public static bool Assign(ChartDescription description, IReadOnlyList<RoomItem> items, RoomSeat[] seats, DiagnosticBag diagnostics)
    {
        var scheme = description.Find(ElementKind.Labels) ?? new Element(ElementKind.Labels);
        new SeatLabels(scheme).Assign(items, seats);
        if (!scheme.Has("Format"))
        {
            return true;
        }

        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        if (seats.Select(seat => seat.Label).FirstOrDefault(label => !seen.Add(label)) is not { } repeated)
        {
            return true;
        }

        diagnostics.Error(
            DiagnosticId.RepeatedLabel,
            new SourcePosition(description.IndexOf(ElementKind.Labels), "Format"),
            $"Format gives two seats the label {MessageText.Quote(repeated)}; use {{seat}} with {{row}} or {{table}}, and a sign between two numbers"
        );
        return false;
    }

    private static string LettersWithout(string? skipped) =>
        skipped is null ? Alphabet : new string([.. Alphabet.Except(skipped.ToUpperInvariant())]);

    /// <summary>The first and the last seat of each row that has seats, from the front.</summary>
    private static List<(int First, int Last)> RowsFromFront(RoomSeat[] seats)
    {
        var rows = new List<(int First, int Last)>();
        for (int last = seats.Length - 1, first = last; first >= 0; first--)
        {
            if (first == 0 || seats[first - 1].Row != seats[last].Row)
            {
                rows.Add((first, last));
                last = first - 1;
            }
        }

        return rows;
    }

    private void Assign(IReadOnlyList<RoomItem> items, RoomSeat[] seats)
    {
        var rows = RowsFromFront(seats);
        var (fromBack, fromRight) = (_scheme.Flag("FromBack") == true, _scheme.Flag("FromRight") == true);
        var tables = new (int Number, int Seats)[items.Count];
        var (tableCount, running) = (0, 0);
        for (var row = 1; row <= rows.Count; row++)
        {
            var fromFront = fromBack ? rows.Count + 1 - row : row;
            var (first, last) = rows[fromFront - 1];
            var rowName = _scheme.Text("Rows") == "Numbers" ? MessageText.Number(row) : Letters(row);
            for (var inRow = 1; inRow <= last - first + 1; inRow++)
            {
                ref var seat = ref seats[fromRight ? last + 1 - inRow : first - 1 + inRow];
                ref var table = ref tables[seat.Item];
                table = (table.Seats == 0 ? ++tableCount : table.Number, table.Seats + 1);
                var number = _numbering switch
                {
                    "ByTable" => items[seat.Item].Shape == ItemShape.RoundTable ? seat.Place + 1 : table.Seats,
                    "Running" => ++running,
                    _ => inRow,
                };
                var label = _format is null
                    ? rowName + MessageText.Number(number)
                    : Template.FillLabel(_format, rowName, number, table.Number);
                seat = seat with { Label = label, RowFromFront = fromFront };
            }
        }
    }

    /// <summary>A to Z, then AA, as in a spreadsheet.</summary>
    private string Letters(int row) => row == 0 ? "" : Letters((row - 1) / _letters.Length) + _letters[(row - 1) % _letters.Length];
}
