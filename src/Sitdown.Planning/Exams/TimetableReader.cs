namespace Sitdown.Exams;

/// <summary>Reads the papers of one sheet of a timetable.</summary>
internal sealed class TimetableReader(TimetableColumns columns, List<PlanDataRow> rows, TimetableOptions options)
{
    // Titles and notes may stand above the header.
    private const int RowsSearched = 20;

    public static ExamPaper[] Read(Stream stream, TimetableOptions options)
    {
        var sheets = SheetsOf(stream, options);
        var readers = sheets.Select(sheet => ReaderOf(sheet, options)).OfType<TimetableReader>().ToList();
        if (readers.Count == 0)
        {
            throw NoHeader(sheets, options);
        }

        // A paper may have a row for each of its rooms.
        var read = readers
            .SelectMany(reader => reader.Papers())
            .DistinctBy(row => (Timetable.KeyOf(row.Paper.Code), row.Paper.Start, row.Paper.Duration))
            .ToList();
        if (
            read.GroupBy(row => Timetable.KeyOf(row.Paper.Code)).FirstOrDefault(same => same.Count() > 1)?.ToList()
            is [var first, var second, ..]
        )
        {
            throw Errors.Of(
                $"line {second.Line}: '{second.Paper.Code}' has other times on line {first.Line}; give each paper a code of its own"
            );
        }

        return read.Count > 0 ? [.. read.Select(row => row.Paper)] : throw Errors.Of($"the timetable has a header but no papers");
    }

    private static IReadOnlyList<IReadOnlyList<PlanDataRow>> SheetsOf(Stream stream, TimetableOptions options)
    {
        try
        {
            return PlanDataFile.ReadSheets(stream, new RosterOptions { Sheet = options.Sheet, Encoding = options.Encoding });
        }
        catch (RosterException exception)
        {
            var message = exception.Message.Replace(nameof(RosterOptions), nameof(TimetableOptions), StringComparison.Ordinal);
            throw new SeatingPlanException(message, cause: exception);
        }
    }

    private static TimetableReader? ReaderOf(IReadOnlyList<PlanDataRow> sheet, TimetableOptions options)
    {
        for (var index = 0; index < Math.Min(sheet.Count, RowsSearched); index++)
        {
            if (new TimetableColumns(sheet[index]) is { AreEnough: true } columns)
            {
                return new TimetableReader(columns, [.. sheet.Skip(index + 1).Where(row => !columns.IsHeader(row))], options);
            }
        }

        return null;
    }

    private static SeatingPlanException NoHeader(IReadOnlyList<IReadOnlyList<PlanDataRow>> sheets, TimetableOptions options)
    {
        if (sheets.Count == 0 && options.Sheet is not null)
        {
            return Errors.Of($"the workbook has no sheet '{options.Sheet}'; check TimetableOptions.Sheet");
        }

        var widest = sheets.SelectMany(sheet => sheet.Take(RowsSearched)).MaxBy(row => row.Cells.Count);
        var found = widest is null
            ? "it is empty"
            : $"{Errors.Line(widest.Line)} has {Errors.List(widest.Cells.Select(cell => $"'{cell}'"))}";
        return Errors.Of(
            $"the timetable has no header for its papers and times ({found}); head the columns Paper, Date, Start and Duration"
        );
    }

    private static string Cell(PlanDataRow row, int column) => row.Cells.ElementAtOrDefault(column) ?? "";

    private IEnumerable<(int Line, ExamPaper Paper)> Papers()
    {
        var timed = rows.Where(row => !IsRemark(row))
            .Select(row => (Row: row, When: Errors.In(Errors.Line(row.Line), () => WhenOf(row))))
            .ToList();
        var dayFirst = options.DayFirst ?? WrittenDate.OrderOf(timed.Select(each => (each.Row.Line, each.When.Date)));
        return timed.Select(each =>
            (each.Row.Line, Errors.In(Errors.Line(each.Row.Line), () => PaperOf(each.Row, each.When.Date.On(dayFirst), each.When.Time)))
        );
    }

    /// <summary>A heading such as "Week 2", or a note under the table.</summary>
    private bool IsRemark(PlanDataRow row) =>
        row.Cells.Count(cell => cell.Length > 0) == 1 && Cell(row, columns.Code) is var code && (code.Length == 0 || code.Contains(' '));

    private (WrittenDate Date, string Time) WhenOf(PlanDataRow row)
    {
        var code = Cell(row, columns.Code);
        if (code.Length == 0)
        {
            throw Errors.Of($"the row has no paper's code; write one, or delete the row");
        }

        var (date, start) = (Cell(row, columns.Date), Cell(row, columns.Start));
        if (WrittenDate.TryRead(start, out var time) is { } inStart)
        {
            return (inStart, time);
        }

        if (WrittenDate.TryRead(date, out time) is { } inDate)
        {
            return (inDate, start.Length > 0 ? start : time);
        }

        throw date.Length == 0
            ? Errors.Of($"'{code}' has no date; write one such as 2027-06-14 in every row, under the header Date")
            : Errors.Of($"'{date}' is no date with a day, a month and a year; write it as 2027-06-14");
    }

    private ExamPaper PaperOf(PlanDataRow row, DateTime day, string time)
    {
        var code = Cell(row, columns.Code);
        if (time.Length == 0)
        {
            throw Errors.Of($"'{code}' has no start; write one such as 09:00, under the header Start");
        }

        var (start, end) = WrittenTime.ReadSpan(time);
        if (Cell(row, columns.End) is [_, ..] cell)
        {
            end = WrittenTime.ReadClock(WrittenDate.TryRead(cell, out var rest) is null ? cell : rest);
        }

        var title = Cell(row, columns.Title);
        return new ExamPaper(code, day + start, DurationOf(row, end - start)) { Title = title.Length > 0 ? title : null };
    }

    private TimeSpan DurationOf(PlanDataRow row, TimeSpan? untilEnd)
    {
        var code = Cell(row, columns.Code);
        if (untilEnd <= TimeSpan.Zero)
        {
            throw Errors.Of($"'{code}' does not end after it starts; write both times by the 24-hour clock");
        }

        if (Cell(row, columns.Duration) is not [_, ..] cell)
        {
            return untilEnd ?? throw Errors.Of($"'{code}' has no length; write one under the header Duration, or a time under End");
        }

        var duration = WrittenTime.ReadDuration(cell, columns.Unit);
        if (untilEnd is { } span && span != duration)
        {
            throw Errors.Of(
                $"'{code}' lasts {duration.TotalMinutes} minutes, but ends {span.TotalMinutes} after its start; correct one of the two"
            );
        }

        return duration;
    }
}
