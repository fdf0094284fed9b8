using System.Text;

namespace Sitdown.Core;

/// <summary>Text with fields in braces: a header, a footer or the format of labels.</summary>
internal static class Template
{
    private static readonly string[] PageFields = ["{page}", "{pages}", "{title}"];
    private static readonly string[] LabelFields = ["{row}", "{seat}", "{table}"];

    /// <summary>Braces may stand in a header as text, so only a near miss is an error.</summary>
    public static ValueDiagnostic? CheckPageLine(string text) =>
        UnknownFields(text, PageFields).FirstOrDefault(diagnostic => diagnostic.Suggestion is not null);

    public static ValueDiagnostic? CheckLabelFormat(string text) =>
        Settings.CheckNotBlank(text) ?? UnknownFields(text, LabelFields).FirstOrDefault();

    public static bool CountsPages(string? text) => text is not null && Fields(text).Any(field => field.Is("{pages}"));

    public static string FillPageLine(string text, int page, int pages, string title) =>
        Fill(text, PageFields, [MessageText.Number(page), MessageText.Number(pages), title]);

    public static string FillLabel(string format, string row, int seat, int table) =>
        Fill(format, LabelFields, [row, MessageText.Number(seat), MessageText.Number(table)]);

    /// <summary>One pass, so that a value which looks like a field stays text.</summary>
    private static string Fill(string text, string[] names, string[] values)
    {
        var filled = new StringBuilder();
        var done = 0;
        foreach (var field in Fields(text))
        {
            var index = Array.FindIndex(names, field.Is);
            if (index >= 0)
            {
                filled.Append(text, done, field.Start - done).Append(values[index]);
                done = field.End;
            }
        }

        return filled.Append(text, done, text.Length - done).ToString();
    }

    private static IEnumerable<ValueDiagnostic> UnknownFields(string text, string[] names)
    {
        foreach (var field in Fields(text))
        {
            if (Array.Exists(names, field.Is))
            {
                continue;
            }

            var advice = $"use {names[0]}, {names[1]} or {names[2]}";
            yield return ValueDiagnostic.NotA(DiagnosticId.BadSetting, "a field", field, Spelling.Nearest(field.Text, names), advice);
        }
    }

    private static IEnumerable<Word> Fields(string text)
    {
        var open = -1;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '{')
            {
                open = i;
            }
            else if (text[i] == '}' && open >= 0)
            {
                yield return new Word(text.Substring(open, i + 1 - open), open);
                open = -1;
            }
        }
    }
}
