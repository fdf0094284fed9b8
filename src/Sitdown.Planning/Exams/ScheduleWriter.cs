using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Sitdown.Exams;

/// <summary>Writes the schedule file, which docs/exams.md describes. It holds a whole plan file for each session.</summary>
internal static class ScheduleWriter
{
    public const int Version = 1;
    public const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF";

    public static byte[] Write(ExamSchedule week, PlanFileOptions? options)
    {
        var planOptions = new PlanFileOptions { Columns = [.. options?.Columns ?? week.SavedColumns, week.PaperColumn] };
        using var stream = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                stream,
                new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteString("paperColumn", week.PaperColumn);
            WriteList(json, "papers", week.Papers, paper => WritePaper(json, paper));
            WriteList(json, "sessions", week.Sessions, session => WriteSession(json, session, planOptions));
            json.WriteEndObject();
        }

        // The writer ends its lines as the system does.
        return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(stream.ToArray()).Replace("\r\n", "\n", StringComparison.Ordinal) + "\n");
    }

    private static void WritePaper(Utf8JsonWriter json, ExamPaper paper)
    {
        json.WriteString("code", paper.Code);
        if (paper.Title is not null)
        {
            json.WriteString("title", paper.Title);
        }

        WriteTimes(json, paper.Start, paper.End);
    }

    private static void WriteSession(Utf8JsonWriter json, ExamSession session, PlanFileOptions options)
    {
        WriteList(json, "ownTimes", session.Sittings.Where(sitting => sitting.HasOwnTimes), sitting => WriteSitting(json, sitting));

        using var plan = new MemoryStream();
        session.Plan.Save(plan, options);
        json.WritePropertyName("plan");
        json.WriteRawValue(Encoding.UTF8.GetString(plan.ToArray()).Trim().Replace("\n", "\n      ", StringComparison.Ordinal));
    }

    private static void WriteSitting(Utf8JsonWriter json, ExamSitting sitting)
    {
        json.WriteString("id", sitting.Person.Id);
        json.WriteString("paper", sitting.Paper.Code);
        WriteTimes(json, sitting.Start, sitting.End);
    }

    private static void WriteTimes(Utf8JsonWriter json, DateTime start, DateTime end)
    {
        json.WriteString("start", start.ToString(TimeFormat, CultureInfo.InvariantCulture));
        json.WriteString("end", end.ToString(TimeFormat, CultureInfo.InvariantCulture));
    }

    private static void WriteList<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
