using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Advice;

/// <summary>Finds names and tags that are listed as only a <c>[Row]</c> lists them.</summary>
internal static class ListAdvice
{
    private static readonly char[] Separators = [',', ';'];

    public static IEnumerable<UsageDiagnostic> Of(IWrittenChart chart)
    {
        var tables = ChartTexts.Tables(chart.Description);

        // Where one name of several has a comma, the chart writes "Lovelace, Ada".
        var hasFamilyNamesFirst = tables.Any(table => table.Names.Count > 1 && table.Names.Any(name => name.Text.Contains(",")));
        var joinedNames =
            from table in tables
            where table.Names.Count == 1 && table.Names[0].Text.IndexOfAny(Separators) >= 0
            select CheckNames(chart, table.First, hasFamilyNamesFirst);
        var exclamationMarks =
            from position in ChartTexts.Where(chart.Description, text => text is { Text: "!", IsBold: false, IsItalic: false })
            where IsName(position.Property)
            select CheckExclamationMark(chart, position);
        return joinedNames.Concat(exclamationMarks).Concat(CheckTags(chart)).OfType<UsageDiagnostic>();
    }

    private static bool IsName(PropertyKey? key) => key == ItemKeys.Names || key == ItemKeys.Tables || key == SeatKeys.Name;

    private static string[] Split(string text, char[] separators) =>
        [.. text.Split(separators).Select(part => part.Trim()).Where(part => part.Length > 0)];

    private static string AsArguments(string[] parts) => string.Join(", ", parts.Select(Literals.Of));

    private static UsageDiagnostic? CheckNames(IWrittenChart chart, SourcePosition position, bool hasFamilyNamesFirst)
    {
        if (chart.StringAt(position) is not { } written)
        {
            return null;
        }

        // In a [Row], a comma that is left in a name was escaped.
        var isRowAttribute = chart.HasMarkup && position.Property == ItemKeys.Tables;
        var names = Split(written.Text, isRowAttribute || hasFamilyNamesFirst ? [';'] : Separators);
        if (names.Length < 2 || names.Skip(1).Any(AdviceChecks.IsSuffix))
        {
            return null;
        }

        var advice = isRowAttribute ? "divide the names at a table with commas" : "write each name as a string of its own";
        var message = $"{MessageText.Quote(written.Text)} is one name on one seat; {advice}";
        var diagnostic = new UsageDiagnostic(UsageId.NamesInOneString, message, written.Locate());
        var isInEmphasis = written.Text.IndexOfAny(['*', '_']) >= 0;
        if (isInEmphasis || !ChartTexts.StaysSound(chart.Description, position.Element, WithNames(chart.Description, position, names)))
        {
            return diagnostic;
        }

        var code = isRowAttribute ? Literals.Of(string.Join(", ", names)) : AsArguments(names);
        return diagnostic with { Fix = written.Rewrite("Give each name its own seat", code) };
    }

    private static Property WithNames(ChartDescription description, SourcePosition position, string[] names)
    {
        var texts = Array.ConvertAll(names, name => new RichText(name));
        if (position.Property == ItemKeys.Names)
        {
            return ItemKeys.Names.Of(texts);
        }

        var tables = description.Elements[position.Element].Get(ItemKeys.Tables).ToArray();
        tables[position.Index] = texts;
        return ItemKeys.Tables.Of(tables);
    }

    private static UsageDiagnostic? CheckExclamationMark(IWrittenChart chart, SourcePosition position)
    {
        const string Message = "'!' is drawn as a name here, since it means an empty seat only in a [Row]; write \"\" for an empty seat";
        return chart.StringAt(position) is { Text: "!" } written
            ? new UsageDiagnostic(UsageId.ExclamationMark, Message, written.Locate(), written.Edit("Change to an empty string", ""))
            : null;
    }

    private static IEnumerable<UsageDiagnostic?> CheckTags(IWrittenChart chart) =>
        chart.Description.Elements.SelectMany(
            (element, index) =>
                from key in new[] { ItemKeys.Tags, SeatKeys.Tags }
                from tag in Enumerable.Range(0, element.Get(key).Count)
                where element.Get(key)[tag].IndexOfAny(Separators) >= 0
                select CheckTag(chart, new SourcePosition(index, key, tag))
        );

    private static UsageDiagnostic? CheckTag(IWrittenChart chart, SourcePosition position)
    {
        if (chart.StringAt(position) is not { } written || Split(written.Text, Separators) is not { Length: > 1 } tags)
        {
            return null;
        }

        var message = $"{MessageText.Quote(written.Text)} is one tag; write each tag as a string of its own";
        return new UsageDiagnostic(
            UsageId.TagsInOneString,
            message,
            written.Locate(),
            written.Rewrite("Split it into tags", AsArguments(tags))
        );
    }
}
