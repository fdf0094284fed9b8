using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Sitdown.Exams;

/// <summary>Reads the schedule file, and checks that its times still put nobody in two places.</summary>
internal sealed class ScheduleReader(string text)
{
    private const string Replan = "undo the change, and give the schedule to ExamSchedule.Create as Previous";

    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public ExamSchedule Read()
    {
        using var document = Parse();
        var root = document.RootElement;
        CheckKind(root);
        var column = TextOf(root, "paperColumn");
        var timetable = new Timetable(ListOf(root, "papers").Select(ReadPaper));
        var nodes = ListOf(root, "sessions");
        var plans = nodes.ConvertAll(node => ReadPlan(Require(node, "plan", JsonValueKind.Object), column));
        var roster = RosterOf(plans, column);
        var people = roster.People.ToDictionary(person => person.Id, StringComparer.Ordinal);

        var sessions = nodes.Zip(plans, (node, plan) => ReadSession(node, plan, timetable, column, people)).ToList();
        if (sessions.Count == 0)
        {
            throw Error(root, $"the schedule has no session");
        }

        var papers = new HashSet<ExamPaper>();
        for (var index = 0; index < sessions.Count; index++)
        {
            if ((index > 0 && sessions[index].Start < sessions[index - 1].End) || !sessions[index].Papers.TrueForAll(papers.Add))
            {
                throw Error(nodes[index], $"{sessions[index].Name} overlaps an earlier one; {Replan}");
            }
        }

        return new ExamSchedule(roster, timetable, column, sessions.Zip(plans)) { SavedColumns = roster.Columns };
    }

    private static Roster RosterOf(List<SeatingPlan> plans, string column)
    {
        var byId = plans.SelectMany(plan => plan.Roster.People).GroupBy(person => person.Id, StringComparer.Ordinal);
        return Roster.From(byId.Select(own => own.First().WithValues(column, own.SelectMany(person => person.ValuesOf(column)))));
    }

    private JsonDocument Parse()
    {
        try
        {
            return JsonDocument.Parse(text, Lenient);
        }
        catch (JsonException exception)
        {
            throw Errors.Of($"line {exception.LineNumber + 1}: this is not JSON; check its commas, quotation marks and brackets");
        }
    }

    private void CheckKind(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("sessions", out _))
        {
            throw Error(root, $"this is not an exam schedule, as it has no key 'sessions'; open a plan with SeatingPlan.Load");
        }

        var version = Require(root, "version", JsonValueKind.Number);
        if (!version.TryGetInt32(out var number) || number != ScheduleWriter.Version)
        {
            throw Error(
                root,
                $"the schedule has format version {version}, and this release reads version {ScheduleWriter.Version}; upgrade Sitdown"
            );
        }

        AllowOnly(root, "version", "paperColumn", "papers", "sessions", "$schema");
    }

    private ExamPaper ReadPaper(JsonElement node)
    {
        var (start, end) = TimesOf(node);
        AllowOnly(node, "code", "title", "start", "end");
        return new ExamPaper(TextOf(node, "code"), start, end - start)
        {
            Title = node.TryGetProperty("title", out _) ? TextOf(node, "title") : null,
        };
    }

    private SeatingPlan ReadPlan(JsonElement node, string column)
    {
        SeatingPlan plan;
        try
        {
            plan = Load(node.GetRawText());
        }
        catch (SeatingPlanException)
        {
            // Once more at its place in the file, so that the error has the right line.
            plan = Load(new string('\n', LineOf(node) - 1) + node.GetRawText());
        }

        var hasColumn = plan.Roster.Columns.Contains(column, StringComparer.OrdinalIgnoreCase);
        if (!hasColumn || plan.Roster.People.Any(person => person.ValuesOf(column).Count == 0))
        {
            throw Error(node, $"someone of this plan has no paper; give everyone one under '{column}' in their 'columns'");
        }

        return plan;

        static SeatingPlan Load(string json) => SeatingPlan.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));
    }

    private SessionEntries ReadSession(
        JsonElement node,
        SeatingPlan plan,
        Timetable timetable,
        string column,
        Dictionary<string, RosterEntry> people
    )
    {
        AllowOnly(node, "ownTimes", "plan");
        var entries = plan
            .Roster.People.Zip(timetable.PapersOf(plan.Roster, column))
            .SelectMany(own => own.Second.Select(paper => new Entry(people[own.First.Id], paper, paper.Start, paper.End)))
            .ToDictionary(entry => (entry.Person.Id, (ExamPaper?)entry.Paper));
        foreach (var own in ListOf(node, "ownTimes"))
        {
            var (start, end) = TimesOf(own);
            AllowOnly(own, "id", "paper", "start", "end");
            var key = (TextOf(own, "id"), timetable.Find(TextOf(own, "paper")));
            var entry = entries.GetValueOrDefault(key)
                ?? throw Error(own, $"the session's plan has nobody with this id and paper; correct them");
            entries[key] =
                start >= entry.Start ? entry with { Start = start, End = end } : throw Error(own, $"this starts before its paper");
        }

        var neighbors = entries.Values.Zip(entries.Values.Skip(1));
        if (
            neighbors.FirstOrDefault(pair => pair.First.Person == pair.Second.Person && pair.Second.Start < pair.First.End).First is
            { } first
        )
        {
            throw Error(node, $"{first.Person.Name} sits '{first.Paper}' and another paper at one time; correct their 'ownTimes'");
        }

        return SessionEntries.Of(entries.Values, timetable) is [var session]
            ? session
            : throw Error(node, $"the times of this session's papers do not overlap; {Replan}");
    }

    private (DateTime Start, DateTime End) TimesOf(JsonElement node)
    {
        var (start, end) = (TimeOf("start"), TimeOf("end"));
        return end > start ? (start, end) : throw Error(node, $"this does not end after it starts; correct its times");

        DateTime TimeOf(string key) =>
            DateTime.TryParseExact(
                TextOf(node, key),
                ScheduleWriter.TimeFormat,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var time
            )
                ? time
                : throw Error(node.GetProperty(key), $"'{key}' is no time such as 2027-06-14T09:00:00");
    }

    private string TextOf(JsonElement node, string key)
    {
        try
        {
            return Require(node, key, JsonValueKind.String).GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Error(node, $"'{key}' has half of a character; write it again");
        }
    }

    private List<JsonElement> ListOf(JsonElement node, string key) => [.. Require(node, key, JsonValueKind.Array).EnumerateArray()];

    private JsonElement Require(JsonElement node, string key, JsonValueKind kind) =>
        node.ValueKind == JsonValueKind.Object && node.TryGetProperty(key, out var value) && value.ValueKind == kind
            ? value
            : throw Error(node, $"a key '{key}' with a JSON {kind.ToString().ToLowerInvariant()} is missing here");

    private void AllowOnly(JsonElement node, params string[] keys)
    {
        if (node.EnumerateObject().Any(member => !Array.Exists(keys, member.NameEquals)))
        {
            throw Error(node, $"this has an unknown key; it may have {Errors.List(keys.Select(key => $"'{key}'"))}");
        }
    }

    private SeatingPlanException Error(JsonElement node, FormattableString message) =>
        Errors.Of($"line {LineOf(node)}: {FormattableString.Invariant(message)}");

    /// <summary>The parser keeps no lines. Where a node's text stands twice, the first has the same fault.</summary>
    private int LineOf(JsonElement node) => text.AsSpan(0, text.IndexOf(node.GetRawText(), StringComparison.Ordinal)).Count('\n') + 1;
}
