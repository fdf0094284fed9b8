namespace Sitdown.Exams;

/// <summary>A paper of the timetable.</summary>
/// <param name="Code">What the entries call it, in any letter case and with or without spaces.</param>
/// <param name="Start">When it starts, by the clock on the wall.</param>
/// <param name="Duration">How long it lasts without extra time.</param>
public sealed record ExamPaper(string Code, DateTime Start, TimeSpan Duration)
{
    /// <summary>What timetables show after the code. Entries may name a paper by it, if no other has it.</summary>
    public string? Title { get; init; }

    /// <summary>When it ends for those without extra time or a clash.</summary>
    public DateTime End => Start + Duration;

    /// <summary>
    /// Reads a timetable from CSV, a workbook or a web page's table. It has a row for each paper, with a code, a date, a start, and a
    /// duration or an end.
    /// </summary>
    /// <exception cref="SeatingPlanException">A column is missing, or a cell is wrong or ambiguous. The message gives the line.</exception>
    public static ExamPaper[] Load(string path, TimetableOptions? options = null)
    {
        // A spreadsheet program may still have the file open.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Errors.In(path, () => Load(stream, options));
    }

    /// <summary>Reads a timetable from the rest of a stream, which stays open.</summary>
    /// <inheritdoc cref="Load(string, TimetableOptions?)"/>
    public static ExamPaper[] Load(Stream stream, TimetableOptions? options = null) =>
        TimetableReader.Read(stream, options ?? new TimetableOptions());

    /// <summary>The code.</summary>
    public override string ToString() => Code;
}
