using System.Text;
using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>The legacy code page of a text that is not Unicode.</summary>
/// <param name="Page">The code page.</param>
/// <param name="IsWestern">Whether it is Western for want of other evidence, so that each name has to bear it out.</param>
/// <param name="Doubt">What the user should be told about the guess.</param>
internal sealed partial record CodePageGuess(Encoding Page, bool IsWestern, string? Doubt = null)
{
    public const string Advice = "save the file as UTF-8, or set RosterOptions.Encoding";

    private const int SampleBytes = 1 << 14;
    private const int FewestWords = 3;

    // Windows, then what Excel writes as "CSV (Macintosh)" and "CSV (MS-DOS)".
    private static readonly int[] WesternCodePages = [1252, 10000, 850];

    /// <summary>A code page, without registering a provider for the whole process.</summary>
    public static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(
            number,
            EncoderFallback.ReplacementFallback,
            new DecoderReplacementFallback("\uFFFD")
        )!;

    public static CodePageGuess Of(ReadOnlySpan<byte> bytes)
    {
        var sample = Sample(bytes);
        var readings = Language
            .All.SelectMany(language =>
                language.CodePages.Select(CodePage).Select(page => new CodePageReading(language, page, page.GetString(sample)))
            )
            .ToList();

        // Another Western code page is believed only if it explains every letter that Windows-1252 does not.
        var western = WesternCodePages.Select(CodePage).FirstOrDefault(page => !Garbled().IsMatch(page.GetString(sample)));
        var westernText = (western ?? CodePage(1252)).GetString(sample);
        var headed = readings.Where(reading => reading.Fit >= 0.7).Select(reading => (Reading: reading, Count: reading.HeaderCount()));
        var best = headed.Where(found => found.Count > 0 && found.Reading.Page.CodePage != 1252).ToList();
        if (best.Count > 0)
        {
            return new CodePageGuess(best.MaxBy(found => (found.Count, found.Reading.Fit)).Reading.Page, IsWestern: false);
        }

        var rivals = readings.FindAll(reading => reading.Text != westernText && reading.Page.CodePage != 1252 && reading.Fit >= 0.9);
        var likeliest = Likeliest(rivals);
        if (western is null)
        {
            return likeliest?.WordCount >= FewestWords ? ByLetters(likeliest) : new CodePageGuess(CodePage(1252), IsWestern: true);
        }

        var oddities = Odd().Matches(westernText).Select(match => match.Value).Distinct().Count();
        if (likeliest is { Fit: 1 } && oddities > 1)
        {
            return ByLetters(likeliest);
        }

        var isOneLanguage = readings.Exists(reading => reading.Text == westernText && reading.Fit == 1);
        var rival = likeliest ?? rivals.FirstOrDefault();
        var isOpen = rival is not null && (oddities > 0 || (!isOneLanguage && likeliest is not null));
        var doubt = isOpen
            ? $"the file is not UTF-8, and was read as {western.WebName}, but it may be {rival!.Page.WebName}; {Advice}"
            : null;
        return new CodePageGuess(western, IsWestern: true, doubt);
    }

    /// <summary>Refuses a name that shows that the code page is wrong.</summary>
    public void CheckName(string name, int line)
    {
        if (IsWestern ? Garbled().IsMatch(name) : name.Contains('\uFFFD', StringComparison.Ordinal))
        {
            var kind = IsWestern ? "Western text" : Page.WebName;
            throw new RosterException(
                $"the file is not UTF-8, and {MessageText.Quote(name)} does not look like {kind} either; {Advice}",
                line
            );
        }
    }

    private static CodePageGuess ByLetters(CodePageReading reading) =>
        new(
            reading.Page,
            IsWestern: false,
            $"the file is not UTF-8, and was read as {reading.Page.WebName} by the look of its letters; {Advice}"
        );

    /// <summary>The reading whose words are most like its language's names, if it is clearly ahead of any that reads otherwise.</summary>
    private static CodePageReading? Likeliest(List<CodePageReading> readings)
    {
        var ranked = readings
            .Select(reading => (Reading: reading, Score: reading.Familiarity))
            .OrderByDescending(found => found.Score)
            .ToList();
        if (ranked is not [{ Score: >= 0.3 } best, ..])
        {
            return null;
        }

        return ranked.Exists(other => other.Reading.Text != best.Reading.Text && 1.5 * other.Score > best.Score) ? null : best.Reading;
    }

    /// <summary>The first lines, which may hold the header, and then only those that are not ASCII.</summary>
    private static byte[] Sample(ReadOnlySpan<byte> bytes)
    {
        var sample = new List<byte>();
        for (var number = 0; !bytes.IsEmpty && sample.Count < SampleBytes; number++)
        {
            var end = bytes.IndexOfAny((byte)'\n', (byte)'\r');
            var line = end < 0 ? bytes : bytes[..(end + 1)];
            var firstHigh = line.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
            if (firstHigh >= 0 || (number < HeaderRow.RowsSearched && sample.Count + line.Length < SampleBytes / 2))
            {
                var telling = line[Math.Max(0, firstHigh - 1_000)..];
                sample.AddRange(telling[..Math.Min(telling.Length, SampleBytes)]);
            }

            bytes = bytes[line.Length..];
        }

        return [.. sample];
    }

    // What a wrong code page makes of words: symbols among letters, a capital after a small letter, or nothing but accented letters.
    [GeneratedRegex(
        """
            (?<=\p{L})[^\x00-\x7FÀ-ÖØ-öø-ÿŠšŽžŒœŸ’‘“”„«»–—…´ªº°\u00A0] | [^\x00-\x7FÀ-ÖØ-öø-ÿŠšŽžŒœŸ’‘“”„«»–—…´ªº°¿¡\u00A0](?=\p{L})
            | \p{Ll}[À-ÖØ-ÞŠŽŒŸ] | [à-öø-ÿ]\p{Lu} | \p{L}[“”„«»…¿¡]\p{L} | [ÂÃ][\u0080-\u00BF]
            | [^\x00-\x7F]{4} | \p{Lu}[À-ÖØ-ÞŠŽŒŸ]\p{Ll}{2}
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Garbled();

    // Western letters in places where Western names seldom have them, but Turkish, Czech, Polish, Hungarian and Romanian ones do.
    [GeneratedRegex(
        @"[ýþðÝÞÐ]|[aiouí]ø|ø[aiíáé]|\bÈ|è[aeikn\u00ED]\b|èe|è[aikíá]|ì\p{L}|ù\p{L}|iæ\b|ñs|(?:ai|y|u)të\b|ienë\b|õ\b|õ[^e]|ê[bpcdk]|º\p{L}|[bcdlnrstv]ã[lnrst]"
    )]
    private static partial Regex Odd();
}
