namespace Sitdown.Exams;

/// <summary>Which column of a timetable holds what. A column that is missing is -1.</summary>
internal sealed class TimetableColumns
{
    // Headers as letters alone, the likeliest first.
    private static readonly string[] Codes =
    [
        .. Words("papercode examcode componentcode unitcode modulecode coursecode subjectcode entrycode paperid examid code kürzel"),
        .. Words("paper exam examination component unit module course subject prüfung klausur modul kurs fach"),
    ];

    private static readonly string[] Titles =
    [
        .. Words("papertitle examtitle componenttitle unittitle moduletitle coursetitle title titel papername examname modulename"),
        .. Words("coursename name description bezeichnung paper exam examination module course subject prüfung klausur modul fach"),
    ];

    private static readonly string[] Dates = Words("date examdate startdate datum prüfungsdatum termin day tag");
    private static readonly string[] Starts = Words(
        "starttime start starts begin begins beginn startzeit anfang time examtime times uhrzeit zeit from von datetime dateandtime"
    );
    private static readonly string[] Ends = Words("endtime end ends finishtime finish ende endzeit to until bis");
    private static readonly string[] Lengths = Words("duration examduration length dauer bearbeitungszeit timeallowed");
    private static readonly string[] MinuteWords = Words("minutes mins min minuten");
    private static readonly string[] HourWords = Words("hours hrs h stunden std");
    private static readonly string[] InMinutes = WithUnits(MinuteWords);
    private static readonly string[] InHours = WithUnits(HourWords);

    private readonly string[] _headers;

    public TimetableColumns(PlanDataRow header)
    {
        _headers = [.. header.Cells.Select(Plain)];
        Code = Find(Codes);
        Title = Find(Titles, except: Code);
        Date = Find(Dates);
        Start = Find(Starts);
        End = Find(Ends);
        Duration = Find([.. InMinutes, .. InHours, .. Lengths]);
        var heading = _headers.ElementAtOrDefault(Duration);
        Unit = InMinutes.Contains(heading) ? TimeSpan.FromMinutes(1) : null;
        Unit = InHours.Contains(heading) ? TimeSpan.FromHours(1) : Unit;
    }

    public int Code { get; }

    public int Title { get; }

    public int Date { get; }

    public int Start { get; }

    public int End { get; }

    public int Duration { get; }

    /// <summary>What a bare number of the durations counts, if the header says so.</summary>
    public TimeSpan? Unit { get; }

    /// <summary>A date may stand in the cell of the start, or a start in that of the date.</summary>
    public bool AreEnough => Code >= 0 && (Date >= 0 || Start >= 0);

    /// <summary>Whether a row repeats the header, as on each page of a printed timetable.</summary>
    public bool IsHeader(PlanDataRow row) => row.Cells.Select(Plain).SequenceEqual(_headers);

    private static string[] Words(string words) => words.Split(' ');

    private static string[] WithUnits(string[] units) =>
        [.. from length in Lengths.Append("time").Append("") from unit in units from link in Words(" in") select length + link + unit];

    /// <summary>A hint at the format, as in "Date (dd/mm/yyyy)", is no part of the name.</summary>
    private static string Plain(string header)
    {
        var hint = header.IndexOf('(', StringComparison.Ordinal);
        var isFormat = hint > 0 && header.AsSpan(hint).TrimEnd(".)").ContainsAny("/:.-");
        return string.Concat((isFormat ? header[..hint] : header).Where(char.IsLetter)).ToLowerInvariant();
    }

    private int Find(string[] names, int except = -1) =>
        names.Select(name => Array.IndexOf(_headers, name)).FirstOrDefault(column => column >= 0 && column != except, -1);
}
