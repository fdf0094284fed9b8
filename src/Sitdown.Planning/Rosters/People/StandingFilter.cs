using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Leaves out staff and those who are not coming, and notes where a cell may mean that but its header is not known.</summary>
internal sealed class StandingFilter
{
    private const string Advice = "set RosterOptions.KeepEveryone to keep them without this note";

    private readonly ReadingLog _log;
    private readonly List<(Column Column, Func<string, Verdict> Judge, Dictionary<string, Verdict> Known)> _judges = [];

    public StandingFilter(ColumnMap map, ReadingLog log)
    {
        _log = log;

        // Where nobody is a learner, as at a staff meeting or a wedding, a teacher or a parent is a guest like any other.
        if (map.Role is { } role && map.Table.Body.Select(row => row[role.Index]).Distinct().Any(Standing.IsLearner))
        {
            _judges.Add((role, OfRole, []));
        }

        foreach (var status in map.Statuses)
        {
            _judges.Add((status, JudgeOfStatus(status), []));
        }

        var read = map.Roles().Select(role => role.Column);
        foreach (var column in map.Columns.All.Except(read).Where(column => column.Kind is ColumnKind.Unknown or ColumnKind.Person))
        {
            if (JudgeOfUnknown(column) is { } judge)
            {
                _judges.Add((column, judge, []));
            }
        }
    }

    private enum Verdict
    {
        Stays,
        Doubtful,
        Staff,
        Gone,
        SaysNo,
    }

    public string? Exclusion(SheetRow row, string name)
    {
        Column? doubtful = null;
        foreach (var (column, judge, known) in _judges)
        {
            var cell = row[column.Index];
            if (!known.TryGetValue(cell, out var verdict))
            {
                verdict = cell.Length == 0 ? Verdict.Stays : judge(cell);
                known.Add(cell, verdict);
            }

            switch (verdict)
            {
                case Verdict.Staff:
                    return $"has the role {MessageText.Quote(cell)}";
                case Verdict.Gone:
                    return $"has the status {MessageText.Quote(cell)}";
                case Verdict.SaysNo:
                    return $"has {MessageText.Quote(cell)} under {column.Quoted}";
                case Verdict.Doubtful:
                    doubtful ??= column;
                    break;
            }
        }

        if (doubtful is not null)
        {
            var doubt = $"{MessageText.Quote(name)} has {MessageText.Quote(row[doubtful.Index])} under {doubtful.Quoted}, and was kept";
            _log.NoteRow("standing " + doubtful.Header, row.Line, $"{doubt}; delete those who need no seat, or {Advice}");
        }

        return null;
    }

    private static Verdict OfRole(string cell)
    {
        if (Standing.IsStaff(cell))
        {
            return Verdict.Staff;
        }

        return Standing.IsLearner(cell) || HeaderWords.Meaning(cell).Kind == ColumnKind.Person ? Verdict.Stays : Verdict.Doubtful;
    }

    private static Verdict OfStatus(string cell)
    {
        if (Standing.IsGone(cell))
        {
            return Verdict.Gone;
        }

        return Standing.IsUnsure(cell) ? Verdict.Doubtful : Verdict.Stays;
    }

    private static Func<string, Verdict> JudgeOfStatus(Column column)
    {
        if (column.Kind != ColumnKind.Attendance)
        {
            return OfStatus;
        }

        // Numbers under "Participation" may as well be marks.
        var isFlags = column.Content.Cells.TrueForAll(cell => cell is "0" or "1");
        var zero = isFlags ? Verdict.Doubtful : Verdict.Stays;
        return cell => cell == "0" ? zero : OfAnswer(cell);
    }

    private static Verdict OfAnswer(string cell) => Standing.IsNo(cell) ? Verdict.SaysNo : OfStatus(cell);

    private static Func<string, Verdict>? JudgeOfUnknown(Column column)
    {
        var values = column.Content.Cells.Distinct(StringComparer.Ordinal).Take(20).ToList();
        if (Vocabulary.Gone.Has(column.Header) && values.Exists(Vocabulary.Yes.Has))
        {
            return cell => Vocabulary.Yes.Has(cell) && !IsSide(column.Header) ? Verdict.Doubtful : Verdict.Stays;
        }

        if (values.Exists(IsGoneOutright))
        {
            return cell => IsGoneOutright(cell) ? Verdict.Doubtful : Verdict.Stays;
        }

        var holdsRoles = values.Exists(Vocabulary.Learners.Has) && values.Exists(Vocabulary.Staff.Has);
        return holdsRoles ? OfPossibleRole : null;
    }

    private static Verdict OfPossibleRole(string cell) => Standing.IsStaff(cell) ? Verdict.Doubtful : Verdict.Stays;

    private static bool IsGoneOutright(string cell) =>
        cell.Length <= 40 && Vocabulary.Gone.Has(NameWords.WithoutRemarks(cell)) && !IsSide(cell);

    /// <summary>Outside a column of statuses, "Left" is a hand or a side of the room.</summary>
    private static bool IsSide(string word) => word.Equals("left", StringComparison.OrdinalIgnoreCase);
}
