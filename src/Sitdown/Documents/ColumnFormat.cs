using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>Gives all cells of a column one edge to stand at, whichever way their own script runs.</summary>
internal sealed class ColumnFormat(TextFormat format, bool isListRightToLeft)
{
    // For a text that runs against the list. It is no other if the direction is stated, or if the text is centred.
    private readonly TextFormat _mirrored = format is { Direction: WritingDirection.Auto, Lang: null, Align: not NameAlignment.Center }
        ? format.Apply(new TextStyle { Align = OppositeOf(format.Align) })
        : format;

    /// <summary>A list runs as most of its headings do, or as most of its cells if it has none. Numbers do not count.</summary>
    public static bool IsRightToLeft(ListEntry list)
    {
        var headings = list.Columns.Select(column => column.Header ?? "").Where(HasLetter).ToList();
        var texts = headings.Count > 0 ? headings : list.Rows.SelectMany(row => row).Where(HasLetter);
        return texts.Sum(text => StartsRightToLeft(text) ? 1 : -1) > 0;
    }

    public TextFormat For(string text) => StartsRightToLeft(text) == isListRightToLeft ? format : _mirrored;

    private static NameAlignment OppositeOf(NameAlignment edge) => edge == NameAlignment.Start ? NameAlignment.End : NameAlignment.Start;

    private static bool HasLetter(string text) => text.Any(char.IsLetter);

    private static bool StartsRightToLeft(string text) => Bidi.IsNeeded(text) && Bidi.StartsRightToLeft(text);
}
