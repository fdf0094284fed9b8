using Microsoft.CodeAnalysis.Text;

namespace Sitdown.Studio.Writing;

/// <summary>Entries between brackets and commas: arguments, attributes, or the members of an object or a list in JSON.</summary>
/// <param name="Text">The file.</param>
/// <param name="Start">Just after the opening bracket.</param>
/// <param name="Entries">Without the comments round them.</param>
/// <param name="Commas">The one after each entry. The last entry need not have one.</param>
internal sealed record CommaList(SourceText Text, int Start, IReadOnlyList<TextSpan> Entries, IReadOnlyList<int> Commas)
{
    private int Last => Entries.Count - 1;

    private bool EndsInComma => Commas.Count == Entries.Count;

    /// <summary>What stands between two entries, going by the last one.</summary>
    public string Separator => Lines.StartsLine(Text, Entries[Last].Start) ? "," + Lines.BreakAt(Text, Entries[Last].Start) : ", ";

    /// <summary>Takes the entries at some indexes out, and adds others at the end.</summary>
    public IEnumerable<TextChange> Edit(IReadOnlyCollection<int> removed, IReadOnlyList<string> added)
    {
        if (added.Count == 0)
        {
            return Remove(removed);
        }

        if (Entries.Count == 0)
        {
            return [Lines.Insert(Start, string.Join(", ", added))];
        }

        var text = string.Join(Separator, added);
        var others = Remove([.. removed.Where(index => index != Last)]);
        return removed.Contains(Last) ? others.Append(new TextChange(Entries[Last], text)) : others.Concat(Append(text));
    }

    private IEnumerable<TextChange> Remove(IReadOnlyCollection<int> removed)
    {
        var commas = removed.Where(index => index < Commas.Count).ToList();
        var lastKept = Enumerable.Range(0, Entries.Count).Except(removed).LastOrDefault(-1);
        if (!EndsInComma && lastKept >= 0 && lastKept < Last)
        {
            commas.Add(lastKept);
        }

        return Lines.Delete(Text, removed.Select(index => Entries[index]).Concat(commas.Select(index => new TextSpan(Commas[index], 1))));
    }

    /// <summary>A comment after the last entry stays on that entry's line.</summary>
    private IEnumerable<TextChange> Append(string text)
    {
        var end = Entries[Last].End;
        var isCommaInLine = !EndsInComma || Text.Lines.IndexOf(Commas[Last]) == Text.Lines.IndexOf(end);
        if (
            !Lines.StartsLine(Text, Entries[Last].Start)
            || !isCommaInLine
            || Lines.EndAfter(Text, end) is not { } lineEnd
            || lineEnd == end
        )
        {
            return [Lines.Insert(end, Separator + text)];
        }

        var line = Lines.BreakAt(Text, Entries[Last].Start) + text;
        return EndsInComma ? [Lines.Insert(lineEnd, line + ",")] : [Lines.Insert(end, ","), Lines.Insert(lineEnd, line)];
    }
}
