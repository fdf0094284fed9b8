using System.Text;
using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Turns bytes into text: by their byte-order mark, by the encoding that is stated or declared, or else as UTF-8.</summary>
internal static partial class TextDecoding
{
    private const int SampleBytes = 4096;

    // A noncharacter, which no text holds.
    private const string BadByte = "\uFDD1";

    private static readonly (int Number, string Region)[] CodePages =
    [
        (1252, "Western European"),
        (1250, "Central European"),
        (1257, "Baltic"),
        (1254, "Turkish"),
        (1251, "Cyrillic"),
        (1253, "Greek"),
        (1255, "Hebrew"),
        (1256, "Arabic"),
        (874, "Thai"),
        (932, "Japanese"),
        (936, "Simplified Chinese"),
        (950, "Traditional Chinese"),
        (949, "Korean"),
        (10000, "Mac"),
        (850, "DOS"),
    ];

    public static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    public static (string Text, Encoding Encoding) Decode(ArraySegment<byte> bytes, Encoding? stated)
    {
        var encoding = (Encoding)(stated ?? Declared(bytes) ?? Encoding.UTF8).Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback(BadByte);
        using var reader = new StreamReader(RosterFile.Open(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();

        // The zeros of UTF-16 with no mark are valid in other encodings too.
        var lineEnd = text.IndexOf('\n', StringComparison.Ordinal);
        var hasZeros = text.AsSpan(0, lineEnd < 0 ? text.Length : Math.Min(text.Length, lineEnd + 2)).Count('\0') > 1;
        var bad = hasZeros ? 0 : text.IndexOf(BadByte, StringComparison.Ordinal);
        if (bad >= 0)
        {
            throw Refusal(bytes, encoding, 1 + DelimitedText.LineEnds(text.AsSpan(0, bad)), hasZeros);
        }

        return (text, reader.CurrentEncoding);
    }

    /// <summary>The code page that a web page names. Browsers take Latin-1 to mean Windows-1252.</summary>
    private static Encoding? Declared(ArraySegment<byte> bytes)
    {
        var name = Charset().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Count, SampleBytes)])).Groups[1].Value;
        var isLatin1 = name.ToLowerInvariant() is "iso-8859-1" or "latin1";
        return isLatin1 ? CodePage(1252) : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    private static RosterException Refusal(ArraySegment<byte> bytes, Encoding encoding, int line, bool hasZeros)
    {
        var problem = $"the text is not valid {encoding.WebName}; save the file as \"CSV UTF-8\"";
        if (bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble))
        {
            return new RosterException(problem, line);
        }

        Advice[] wide =
        [
            new("if it is UTF-16", "Encoding = System.Text.Encoding.Unicode"),
            new("if it is big-endian UTF-16", "Encoding = System.Text.Encoding.BigEndianUnicode"),
        ];
        return Advice.Ask($"{problem}, or say which encoding it has", line, hasZeros ? wide : CodePages.Select(page => Shown(page, bytes)));
    }

    /// <summary>Shows the first words beyond ASCII as a code page reads them, so that the user can tell which is right.</summary>
    private static Advice Shown((int Number, string Region) page, ArraySegment<byte> bytes)
    {
        var start = Math.Max(0, bytes.AsSpan().IndexOfAnyExceptInRange<byte>(0, 127) - 20);
        var sample = CodePage(page.Number).GetString(bytes.Slice(start, Math.Min(bytes.Count - start, SampleBytes)));
        var words = Word().Matches(sample).Select(match => match.Value).Where(word => !Ascii.IsValid(word)).Distinct().Take(3);
        return new Advice(
            $"{page.Region}, {MessageText.Quote(string.Join(' ', words))}",
            MessageText.Text($"Encoding = System.Text.CodePagesEncodingProvider.Instance.GetEncoding({page.Number})")
        );
    }

    [GeneratedRegex(
        """<(?:meta[^<>]{1,100}charset|\?xml[^<>]{1,100}encoding) ?= ?["']?([\w-]{1,30})""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Charset();

    [GeneratedRegex(@"[A-Za-z\P{IsBasicLatin}]+")]
    private static partial Regex Word();
}
