namespace Sitdown.Core;

/// <summary>Labels seats by their rows, tables and numbers.</summary>
internal sealed class LabelScheme
{
    private readonly RowLetters? _letters;
    private readonly string _numbering;
    private readonly string? _format;
    private readonly bool _isFromBack;
    private readonly bool _isFromRight;

    public LabelScheme(Element labels)
    {
        _letters = labels.Get(LabelKeys.Rows) == "Numbers" ? null : new RowLetters(labels.Get(LabelKeys.SkipLetters));
        _numbering = labels.Get(LabelKeys.Numbering) ?? "ByRow";
        _format = labels.Get(LabelKeys.Format) ?? DefaultFormat();
        _isFromBack = labels.Get(LabelKeys.FromBack) == true;
        _isFromRight = labels.Get(LabelKeys.FromRight) == true;
    }

    /// <param name="items">The placed items.</param>
    /// <param name="seats">Their seats, in reading order.</param>
    /// <param name="rows">The first and the last seat of each row, from the front.</param>
    public void Assign(IReadOnlyList<RoomItem> items, RoomSeat[] seats, List<(int First, int Last)> rows)
    {
        var tableNumbers = new int[items.Count];
        var labelledAtTable = new int[items.Count];
        var tables = 0;
        var labelled = 0;
        for (var row = 1; row <= rows.Count; row++)
        {
            var (first, last) = rows[_isFromBack ? rows.Count - row : row - 1];
            var rowName = _letters?.Of(row) ?? MessageText.Number(row);
            for (var step = 0; step <= last - first; step++)
            {
                ref var seat = ref seats[_isFromRight ? last - step : first + step];
                if (labelledAtTable[seat.Item] == 0)
                {
                    tables++;
                    tableNumbers[seat.Item] = tables;
                }

                labelledAtTable[seat.Item]++;
                labelled++;
                var number = _numbering switch
                {
                    "ByTable" when items[seat.Item].Shape == FurnitureKind.RoundTable => seat.Place + 1,
                    "ByTable" => labelledAtTable[seat.Item],
                    "Running" => labelled,
                    _ => step + 1,
                };
                seat = seat with { Label = LabelOf(rowName, number, tableNumbers[seat.Item]) };
            }
        }
    }

    /// <summary>Null for a row's letters and then the number, which needs no template.</summary>
    private string? DefaultFormat() =>
        _numbering switch
        {
            "ByTable" => "{table}-{seat}",
            "Running" => "{seat}",
            _ => _letters is null ? "{row}-{seat}" : null,
        };

    private string LabelOf(string row, int seat, int table) =>
        _format is null ? row + MessageText.Number(seat) : Template.FillLabel(_format, row, seat, table);
}
