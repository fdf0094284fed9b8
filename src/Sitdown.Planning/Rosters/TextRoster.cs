using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Reads a roster from a text file, whatever separates its cells.</summary>
internal static partial class TextRoster
{
    private const int SampleLength = 1 << 18;

    private static readonly char[] Separators = ['\t', ';', ',', '|'];

    public static Roster Read(ArraySegment<byte> bytes, RosterOptions options)
    {
        var (decoded, isGuessed) = TextDecoding.Decode(bytes, options.Encoding);
        var text = decoded.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        RefuseOtherFormats(text);

        var hint = SeparatorHint().Match(text);
        text = text[hint.Length..];
        var stated = options.Separator ?? (hint.Success ? hint.Groups[1].Value[0] : null);
        if (stated is { } sign && (sign is not ('\t' or >= ' ' and <= '~') || char.IsLetterOrDigit(sign) || sign is '"' or '#'))
        {
            throw new RosterException(
                $"{MessageText.Quote(sign.ToString())} cannot separate cells; set RosterOptions.Separator to a tab or a sign such as ';'"
            );
        }

        var separator = stated ?? Detect(text[..Math.Min(text.Length, SampleLength)], options);
        var rows = SheetRow.Collect(DelimitedText.Rows(text, separator));
        return new RosterReader(rows, options) { IsText = true, IsEncodingGuessed = isGuessed }.Read();
    }

    /// <summary>The separator that shows the best header; without one, whole lines if they are names, or else what splits the most lines.</summary>
    private static char Detect(string sample, RosterOptions options)
    {
        var trials = Separators
            .Where(sample.Contains)
            .Prepend(DelimitedText.WholeLines)
            .Select(separator => (Separator: separator, Rows: Sample(sample, separator)))
            .Select(trial => (trial.Separator, trial.Rows, Header: HeaderRow.Find(trial.Rows, options)))
            .ToList();
        var headed = trials.MaxBy(trial => trial.Header?.Score ?? default);
        var lines = trials[0].Rows;
        var splitting = trials.MaxBy(trial => trial.Rows.Count(row => row.Filled.Skip(1).Any()));

        // A tab has become a space in a tidy line, so it shows only in the rows that it splits.
        var isTable =
            splitting.Separator == '\t'
            || (splitting.Separator != DelimitedText.WholeLines && !lines.TrueForAll(line => PlainList.IsOneCell(line[0])));
        if (headed.Header is { } header && !HeaderRow.NamesColumnsByNumber(options))
        {
            return
                headed.Separator == DelimitedText.WholeLines
                && isTable
                && splitting.Rows.Exists(row => row.Line == header.Row.Line && row.Cells.Length > 1)
                ? splitting.Separator
                : headed.Separator;
        }

        return isTable || options.GivenNameColumn is not null || options.FamilyNameColumn is not null
            ? splitting.Separator
            : DelimitedText.WholeLines;
    }

    private static List<SheetRow> Sample(string sample, char separator) =>
        [.. DelimitedText.Rows(sample, separator, isSample: true).Where(row => row.Filled.Any()).Take(2 * HeaderRow.RowsSearched)];

    private static void RefuseOtherFormats(string text)
    {
        var start = text[..Math.Min(text.Length, 4096)];
        var kind =
            start.StartsWith("%PDF", StringComparison.Ordinal) ? "a PDF"
            : start.StartsWith(@"{\rtf", StringComparison.Ordinal) ? "rich text"
            : Markup().IsMatch(start) ? "a web page or XML"
            : Json().IsMatch(start) ? "JSON"
            : start.Count(letter => letter is > '\0' and < '\t' or > '\r' and < '\u001A') > start.Length / 50 ? "not text or a workbook"
            : null;
        if (kind is not null)
        {
            throw new RosterException($"the file is {kind}; open it in a spreadsheet program and save it as xlsx or CSV");
        }
    }

    // Excel's "sep=;". The line end stays, so that lines keep their numbers.
    [GeneratedRegex("""\A"?[Ss][Ee][Pp]=([^\n])"?[,;\t ]*(?=\n)""")]
    private static partial Regex SeparatorHint();

    [GeneratedRegex(@"\A\s*<(\?xml|!doctype|html|table|head|body|meta|style|div)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Markup();

    [GeneratedRegex("""\A\s*[\[{]\s*["{\[]""")]
    private static partial Regex Json();
}
