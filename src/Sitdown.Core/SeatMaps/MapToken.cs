namespace Sitdown.Core;

/// <summary>How many of each separator have been passed on a line.</summary>
internal readonly record struct Separators(int Tabs, int Semicolons, int Commas)
{
    public int Total => Tabs + Semicolons + Commas;

    public int CountOf(char separator) =>
        separator switch
        {
            '\t' => Tabs,
            ';' => Semicolons,
            _ => Commas,
        };

    public Separators Since(Separators earlier) => new(Tabs - earlier.Tabs, Semicolons - earlier.Semicolons, Commas - earlier.Commas);
}

/// <summary>A word, a text in quotes or a text in square brackets.</summary>
/// <param name="Text">What it says: without its quotes, and with single spaces between its words.</param>
/// <param name="Source">How it is written, and where.</param>
/// <param name="Before">The separators before it on its line.</param>
internal readonly record struct MapToken(string Text, Word Source, Separators Before)
{
    public bool IsQuoted => Source.Text[0] == '"';

    public bool IsFloor => Text is "" or ".";

    public bool IsFixture => Text.Length >= 2 && Text[0] == '[' && Text[Text.Length - 1] == ']';

    public bool IsBareLabel => !IsQuoted && !IsFloor && !IsFixture;

    /// <summary>What a diagnostic points at: the label itself, inside any quotes.</summary>
    public Word Target => IsQuoted ? new Word(Source.Text.Substring(1, Source.Text.Length - 2), Source.Start + 1) : Source;

    /// <summary>This token, a later one of its line, and all that is between them, as one.</summary>
    public MapToken Through(MapToken last, string text)
    {
        var written = text.Substring(Source.Start, last.Source.End - Source.Start);
        return new MapToken(MapLexer.Tidy(written), new Word(written, Source.Start), Before);
    }
}

/// <summary>A line that is not blank.</summary>
/// <param name="Start">Its offset in the text.</param>
/// <param name="BlanksBefore">How many blank lines stand right before it.</param>
/// <param name="Tokens">What is on it.</param>
internal sealed record MapLine(int Start, int BlanksBefore, List<MapToken> Tokens);
