using System.Text;

namespace Sitdown.Exams;

/// <summary>Settles what a timetable's file leaves open.</summary>
public sealed record TimetableOptions
{
    /// <summary>Whether 03/06/2027 is in June. Null refuses such a date, unless another of the file can be read in one way alone.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>The name of the workbook's sheet to read. Null reads every visible one that has a timetable's header.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding of a text file with no byte-order mark. Null is UTF-8.</summary>
    public Encoding? Encoding { get; init; }
}
