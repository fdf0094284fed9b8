using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Advice;

/// <summary>Finds stars and underscores that were meant as emphasis, and are printed.</summary>
internal static class MarkupAdvice
{
    public static IEnumerable<UsageDiagnostic> Of(IWrittenChart chart)
    {
        var marked = ChartTexts.Where(chart.Description, text => text.Text is ['*' or '_', ..]);
        return marked.Select(position => Check(chart, position)).OfType<UsageDiagnostic>();
    }

    private static UsageDiagnostic? Check(IWrittenChart chart, SourcePosition position)
    {
        if (chart.StringAt(position) is not { } written)
        {
            return null;
        }

        if (!chart.HasMarkup)
        {
            return CheckInCall(written);
        }

        var isInRow = position.Place >= 0;
        var word = isInRow ? Markup.SplitNames(written.Text).ElementAt(position.Place) : new Word(written.Text, 0);
        return CheckDoubled(written, word) ?? (position.Place == 0 ? CheckAcrossNames(written) : null);
    }

    /// <summary>The text between two like runs of markers, if it has no marker itself.</summary>
    private static string? Inside(string text, int markers)
    {
        if (text.Length <= 2 * markers || text[0] is not ('*' or '_'))
        {
            return null;
        }

        var run = new string(text[0], markers);
        var inside = text.Substring(markers, text.Length - (2 * markers));
        var isWrapped = text.StartsWith(run, StringComparison.Ordinal) && text.EndsWith(run, StringComparison.Ordinal);
        return isWrapped && inside.IndexOf(text[0]) < 0 && inside.Any(char.IsLetter) ? inside : null;
    }

    private static UsageDiagnostic? CheckInCall(WrittenString written)
    {
        var doubled = Inside(written.Text, 2);
        if ((doubled ?? Inside(written.Text, 1)) is not { } text)
        {
            return null;
        }

        var method = doubled is null && written.Text[0] == '_' ? "Italic" : "Bold";
        var message =
            $"{MessageText.Quote(written.Text)} is drawn as it stands, since only attributes have markup; "
            + $"write ChartText.{method}(\"{MessageText.OneLine(text, Limits.TextLength)}\")";
        return new UsageDiagnostic(UsageId.PrintedMarkup, message, written.Locate());
    }

    private static UsageDiagnostic? CheckDoubled(WrittenString written, Word word)
    {
        if (Inside(word.Text, 2) is not { } text)
        {
            return null;
        }

        var meant = $"*{text}*";
        var message =
            $"{MessageText.Quote(word.Text)} is drawn as it stands, since bold takes one star; did you mean {MessageText.Quote(meant)}?";
        return new UsageDiagnostic(UsageId.PrintedMarkup, message, written.Locate(word), written.ChangeTo(meant, word));
    }

    private static UsageDiagnostic? CheckAcrossNames(WrittenString written)
    {
        var table = Word.Trimmed(written.Text);
        if ((Inside(table.Text, 1) ?? Inside(table.Text, 2)) is not { } names)
        {
            return null;
        }

        var marker = table.Text.StartsWith("__", StringComparison.Ordinal) ? '*' : table.Text[0];
        var each = Markup.SplitNames(names).Select(name => name.Text is "" or "!" ? name.Text : $"{marker}{name.Text}{marker}");
        var meant = string.Join(", ", each);
        var message = $"emphasis ends with its name, so these markers are drawn; did you mean {MessageText.Quote(meant)}?";
        return new UsageDiagnostic(UsageId.PrintedMarkup, message, written.Locate(table), written.ChangeTo(meant, table));
    }
}
