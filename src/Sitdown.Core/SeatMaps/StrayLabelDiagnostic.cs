using System.Text;

namespace Sitdown.Core;

internal enum StrayKind
{
    Heading,
    Mark,
    Caption,
}

/// <summary>A text of a seat map that is no seat.</summary>
internal readonly record struct Stray(MapToken Token, StrayKind Kind);

/// <summary>A stretch of one line of a seat map, and what is to stand there.</summary>
internal readonly record struct MapEdit(Word Old, string New);

/// <summary>All the strays of a map in one error, since a heading is known only by the others, and so they must go together.</summary>
internal sealed record StrayLabelDiagnostic(string Message, SourcePosition SourcePosition, IReadOnlyList<MapEdit> Edits)
    : DiagnosticInfo(DiagnosticId.StrayLabel, Message, SourcePosition)
{
    /// <summary>The error covers the map from its first edit to its last, and suggests that stretch with all of them made.</summary>
    public static StrayLabelDiagnostic Of(string map, List<Stray> strays, List<MapEdit> edits)
    {
        var ordered = edits.OrderBy(edit => edit.Old.Start).ToList();
        var start = ordered[0].Old.Start;
        var end = start;
        var mended = new StringBuilder();
        foreach (var edit in ordered)
        {
            mended.Append(map, end, edit.Old.Start - end).Append(edit.New);
            end = edit.Old.End;
        }

        var kinds = strays.OrderBy(stray => stray.Token.Source.Start).GroupBy(stray => stray.Kind, stray => stray.Token.Text);
        var advice = kinds.Select(kind => AdviceOn(kind.Key, Wording.Quoted(kind.Distinct())));
        var message = $"the map has texts that are no seats: {string.Join("; ", advice)}. Put a real label of that kind in double quotes";
        var position = new SourcePosition(0, ChartKeys.Map, Word: new Word(map.Substring(start, end - start), start));
        return new StrayLabelDiagnostic(message, position, ordered) { Suggestion = mended.ToString() };
    }

    private static string AdviceOn(StrayKind kind, string texts) =>
        kind switch
        {
            StrayKind.Heading => $"remove the headings {texts}",
            StrayKind.Mark => $"write '.' for floor in place of {texts}",
            _ => $"put {texts} in square brackets",
        };
}
