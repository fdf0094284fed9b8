using System.Globalization;
using System.Text;
using Sitdown.Core;

namespace Sitdown.Fonts;

/// <summary>Reads Hunspell's hyph_*.dic files.</summary>
internal static class PatternFile
{
    private const int LargestFile = 8 << 20;

    /// <exception cref="SeatingChartException">The file is missing or holds no patterns.</exception>
    public static Hyphenator Load(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            if (file.Length > LargestFile)
            {
                throw new InvalidDataException("the file is larger than 8 MB");
            }

            var bytes = new byte[file.Length];
            file.ReadExactly(bytes);
            return Parse(new StreamReader(new MemoryStream(bytes), EncodingOf(bytes)), isHunspell: true);
        }
        catch (Exception exception) when (FontErrors.IsUnreadable(exception))
        {
            throw new SeatingChartException(
                DiagnosticId.BadFile,
                $"the hyphenation patterns '{path}' cannot be read: {FontErrors.Reason(path, exception)}",
                exception
            );
        }
    }

    /// <summary>Reads bundled patterns, which are TeX's in Hunspell's format.</summary>
    public static Hyphenator FromResource(string name) =>
        Parse(new StringReader(Encoding.UTF8.GetString(PackedResource.Unpack(name))), isHunspell: false);

    private static Encoding EncodingOf(byte[] bytes)
    {
        var start = Encoding.UTF8.GetString(bytes, 0, Math.Min(bytes.Length, 40));
        var firstLine = start.Split('\n')[0];
        var name = firstLine.Trim().TrimStart('\uFEFF').ToUpperInvariant();
        return name switch
        {
            "UTF-8" => Encoding.UTF8,
            "ISO8859-1" or "ISO-8859-1" => Encoding.Latin1,
            _ => CodePageOf(name),
        };
    }

    private static Encoding CodePageOf(string hunspellName)
    {
        var name = hunspellName
            .Replace("ISO8859", "ISO-8859", StringComparison.Ordinal)
            .Replace("MICROSOFT-CP", "WINDOWS-", StringComparison.Ordinal);
        return CodePagesEncodingProvider.Instance.GetEncoding(name)
            ?? throw new InvalidDataException(
                "the first line must name an encoding, like UTF-8; use a Hunspell file, whose name is like hyph_fr.dic"
            );
    }

    private static Hyphenator Parse(TextReader file, bool isHunspell)
    {
        using var reader = file;
        var result = new Hyphenator(new PatternTree(isHunspell), new PatternTree(isHunspell), (2, 2), (1, 1));
        reader.ReadLine();
        while (reader.ReadLine()?.Trim() is { } line)
        {
            if (line.Length > 0 && char.IsAsciiLetterUpper(line[0]))
            {
                result = WithSetting(result, line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
            }
            else if (IsUsablePattern(line))
            {
                result.Syllables.Add(line);
            }
        }

        return result.Syllables.IsEmpty ? throw new InvalidDataException("the file holds no patterns") : result;
    }

    private static bool IsUsablePattern(string line)
    {
        var isComment = line is ['%' or '#', ..];

        // A pattern with a slash changes the spelling at its break, which must never happen to a name.
        return line.Length is > 0 and <= 2 * Hyphenator.LongestWord && !isComment && !line.Contains('/', StringComparison.Ordinal);
    }

    private static Hyphenator WithSetting(Hyphenator before, string[] words)
    {
        return words[0] switch
        {
            "NEXTLEVEL" when before.Compounds.IsEmpty => before with { Compounds = before.Syllables, Syllables = before.Compounds },
            "LEFTHYPHENMIN" => before with { Least = (Number(), before.Least.After) },
            "RIGHTHYPHENMIN" => before with { Least = (before.Least.Before, Number()) },
            "COMPOUNDLEFTHYPHENMIN" => before with { LeastInCompound = (Number(), before.LeastInCompound.After) },
            "COMPOUNDRIGHTHYPHENMIN" => before with { LeastInCompound = (before.LeastInCompound.Before, Number()) },
            _ => before,
        };

        int Number()
        {
            if (words.Length < 2 || !int.TryParse(words[1], NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            {
                throw new InvalidDataException($"{words[0]} needs a number");
            }

            return number;
        }
    }
}
