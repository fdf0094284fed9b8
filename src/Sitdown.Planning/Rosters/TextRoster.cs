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
        if (stated is { } sign && !CanSeparate(sign))
        {
            throw new RosterException(
                $"{MessageText.Quote(sign.ToString())} cannot separate cells; set RosterOptions.Separator to a tab or a sign such as ';'"
            );
        }

        var separator = stated ?? Detect(text[..Math.Min(text.Length, SampleLength)], options);
        var rows = SheetRow.Collect(DelimitedText.Rows(text, separator));
        return new RosterReader(rows, options) { IsText = true, IsEncodingGuessed = isGuessed }.Read();
    }

    private static bool CanSeparate(char sign)
    {
        var isTabOrPrintable = sign is '\t' or (>= ' ' and <= '~');
        return isTabOrPrintable && !char.IsLetterOrDigit(sign) && sign is not ('"' or '#');
    }

    /// <summary>
    /// The separator that shows the best header; without one, whole lines if they are names, or else what splits the most lines.
    /// </summary>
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
            var splitsHeader = isTable && splitting.Rows.Exists(row => row.Line == header.Row.Line && row.Cells.Length > 1);
            return headed.Separator == DelimitedText.WholeLines && splitsHeader ? splitting.Separator : headed.Separator;
        }

        var statesNameParts = options.GivenNameColumn is not null || options.FamilyNameColumn is not null;
        return isTable || statesNameParts ? splitting.Separator : DelimitedText.WholeLines;
    }

    private static List<SheetRow> Sample(string sample, char separator) =>
        [.. DelimitedText.Rows(sample, separator, isSample: true).Where(row => row.Filled.Any()).Take(2 * HeaderRow.RowsSearched)];

    private static void RefuseOtherFormats(string text)
    {
        var kind = OtherFormat(text[..Math.Min(text.Length, 4096)]);
        if (kind is not null)
        {
            throw new RosterException($"the file is {kind}; open it in a spreadsheet program and save it as xlsx or CSV");
        }
    }

    private static string? OtherFormat(string start)
    {
        if (start.StartsWith("%PDF", StringComparison.Ordinal))
        {
            return "a PDF";
        }

        if (start.StartsWith(@"{\rtf", StringComparison.Ordinal))
        {
            return "rich text";
        }

        if (Markup().IsMatch(start))
        {
            return "a web page or XML";
        }

        if (Json().IsMatch(start))
        {
            return "JSON";
        }

        var controls = start.Count(letter => letter is (> '\0' and < '\t') or (> '\r' and < '\u001A'));
        return controls > start.Length / 50 ? "not text or a workbook" : null;
    }

    // Excel's "sep=;". The line end stays, so that lines keep their numbers.
    [GeneratedRegex("""\A"?[Ss][Ee][Pp]=([^\n])"?[,;\t ]*(?=\n)""")]
    private static partial Regex SeparatorHint();

    [GeneratedRegex(@"\A\s*<(\?xml|!doctype|html|table|head|body|meta|style|div)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Markup();

    [GeneratedRegex("""\A\s*[\[{]\s*["{\[]""")]
    private static partial Regex Json();
}
