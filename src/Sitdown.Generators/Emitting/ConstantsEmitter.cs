using Sitdown.Core;
using Sitdown.Generators.Reading;
using static Sitdown.Generators.Emitting.Literals;

namespace Sitdown.Generators.Emitting;

/// <summary>Writes the classes <c>Tables</c>, <c>Seats</c> and <c>Tags</c>.</summary>
internal static class ConstantsEmitter
{
    /// <param name="code">Receives the classes.</param>
    /// <param name="chart">The chart that holds them.</param>
    /// <param name="usedSeats">What stands in for the labels if the chart has errors.</param>
    public static void Write(CodeWriter code, CheckedChart chart, EquatableArray<string> usedSeats)
    {
        var members = chart.Model.Members;
        if (members.Contains(MemberNames.Tables))
        {
            WriteClass(code, MemberNames.Tables, "The ids of the chart's tables, for <c>Chart.WithTable</c>.", TablesOf(chart));
        }

        if (members.Contains(MemberNames.Seats))
        {
            var labels = chart.Room?.Seats.Select(seat => seat.Label) ?? usedSeats;
            WriteClass(code, MemberNames.Seats, "The labels of the chart's seats, for <c>Chart.WithSeat</c>.", SeatsOf([.. labels]));
        }

        if (members.Contains(MemberNames.Tags))
        {
            WriteClass(code, MemberNames.Tags, "The tags of the chart's seats, for seating rules.", TagsOf(chart.Model.Description));
        }
    }

    private static void WriteClass(CodeWriter code, string name, string summary, IEnumerable<Constant> constants)
    {
        code.BlankLine();
        code.Line($"/// <summary>{summary}</summary>");
        code.GeneratedCodeAttribute();
        code.Open("public static class " + name);
        foreach (var constant in constants)
        {
            code.BlankLine();
            code.Line($"/// <summary>{Xml(constant.Summary)}</summary>");
            code.Line($"public const string {TypeShape.Identifier(constant.Name)} = {Of(constant.Value)};");
        }

        code.Close();
    }

    private static IEnumerable<Constant> TablesOf(CheckedChart chart)
    {
        var tablesById = (chart.Room?.Items ?? []).ToLookup(item => item.Source.Get(ItemKeys.Id), StringComparer.Ordinal);
        var ids = ChartVocabulary.IdsOf(chart.Model.Description);
        return ids.Select(id => new Constant(id, id, $"The id of {DescribeTable(chart, [.. tablesById[id]])}."));
    }

    private static IEnumerable<Constant> SeatsOf(List<string> labels)
    {
        var names = ConstantNames.OfLabels(labels, MemberNames.Seats);
        return labels.Zip(names, (label, name) => new Constant(name, label, $"The seat {MessageText.Quote(label)}."));
    }

    private static IEnumerable<Constant> TagsOf(ChartDescription description)
    {
        var tags = ChartVocabulary.TagsOf(description);
        var names = ConstantNames.OfTags(tags, MemberNames.Tags);
        return tags.Zip(names, (tag, name) => new Constant(name, tag, $"The tag {MessageText.Quote(tag)}."));
    }

    /// <param name="chart">The chart.</param>
    /// <param name="parts">The items with one id. A block, or a table that repeats, has several.</param>
    private static string DescribeTable(CheckedChart chart, List<RoomItem> parts)
    {
        if (parts is not [var table, ..])
        {
            return "a table";
        }

        var seats = MessageText.Count(parts.Sum(part => part.SeatCount), "seat");
        var item = chart.Room!.Description.Elements[table.SourcePosition.Element];
        if (item.Get(MeasureKeys.X) is { } x && item.Get(MeasureKeys.Y) is { } y)
        {
            return $"{Wording.Kind(item.Kind)} at X = {RoomSpace.Format(x)}, Y = {RoomSpace.Format(y)}, with {seats} in all";
        }

        return $"a table at {Wording.Cell(table.Cells.Column, table.Cells.Row)}, with {seats}";
    }

    private sealed record Constant(string Name, string Value, string Summary);
}
