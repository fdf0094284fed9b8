using System.Text.RegularExpressions;

namespace Sitdown.Core;

/// <summary>Seats that follow each other along one row, by their indexes, and where they were asked for.</summary>
internal readonly record struct SeatSpan(int First, int Last, SourcePosition Position)
{
    /// <summary>Whether it was written from its last seat to its first.</summary>
    public bool IsReversed { get; init; }
}

/// <summary>Reads a list of labels and ranges, like "B7 C5, B2-B6". A label may itself hold a dash or a space.</summary>
internal sealed class SeatRangeReader(SeatIndex labels, RoomSeat[] seats, DiagnosticBag diagnostics)
{
    // Each dash is tried as the middle of a range, so a text of very many must not be.
    private const int MostDashes = 16;

    // Ranges may overlap, so without a limit a short text could ask for endless work.
    private const int MostSeatsInAllRanges = 4 * Limits.Seats;

    // A text in quotes, or a comment. "#7" is more likely a label.
    private const string QuotedOrComment = """(?<![^\s,;\uFEFF])(?:"[^"\r\n]*"|#(?!\d)[^\r\n]*)""";

    private int _covered;

    public string LabelOf(int seat) => seats[seat].Label;

    /// <summary>The seats that a list names. What is wrong is reported, and left out.</summary>
    public IEnumerable<SeatSpan> Read(string text, SourcePosition position)
    {
        var lines = MapLexer.Read(WithoutComments(text), position, diagnostics);
        if (lines is { Count: 0 })
        {
            diagnostics.Error(DiagnosticId.BadRange, position, "this list names no seat; write labels or ranges, like 'A1 B2-B6'");
        }

        var phrases = (lines ?? []).SelectMany(line => line.Tokens.GroupBy(token => token.Before));
        foreach (var entry in phrases.SelectMany(phrase => EntriesOf([.. phrase], text)).TakeWhile(_ => !diagnostics.IsFull))
        {
            if (_covered > MostSeatsInAllRanges || Resolve(entry, position) is not { } span)
            {
                continue;
            }

            _covered += span.Last - span.First + 1;
            if (_covered > MostSeatsInAllRanges)
            {
                var limit = MessageText.Count(MostSeatsInAllRanges, "seat");
                var message = $"the ranges name more than {limit} in all, which is the limit; merge them";
                diagnostics.Error(DiagnosticId.TooLarge, span.Position, message);
                yield break;
            }

            yield return span;
        }
    }

    private static bool IsDash(char letter) => letter is '-' or '\u2013' or '\u2014';

    /// <summary>The ways in which an entry can be cut at a dash.</summary>
    private static IEnumerable<(Word From, Word To)> SplitsOf(MapToken entry)
    {
        var written = entry.Target;
        var dashes = Enumerable.Range(0, written.Text.Length).Where(offset => IsDash(written.Text[offset]));
        foreach (var dash in dashes.Take(MostDashes))
        {
            var start = Word.Trimmed(written.Text.Substring(0, dash));
            var end = Word.Trimmed(written.Text.Substring(dash + 1));
            if (start.Text.Length > 0 && end.Text.Length > 0)
            {
                yield return (
                    start with
                    {
                        Start = written.Start + start.Start,
                    },
                    end with
                    {
                        Start = written.Start + dash + 1 + end.Start,
                    }
                );
            }
        }
    }

    /// <summary>Spaces take the place of a comment, so that offsets stay. A room that has a label with a # at its start has none.</summary>
    private string WithoutComments(string text)
    {
        if (text.IndexOf('#') < 0 || Array.Exists(seats, seat => seat.Label.StartsWith("#", StringComparison.Ordinal)))
        {
            return text;
        }

        return Regex.Replace(text, QuotedOrComment, match => match.Value[0] == '#' ? new string(' ', match.Length) : match.Value);
    }

    /// <summary>
    /// What stands between two commas is one entry if it can be, as in "Box 1-Box 4". Otherwise spaces divide it, but not round a dash.
    /// </summary>
    private IEnumerable<MapToken> EntriesOf(List<MapToken> phrase, string text)
    {
        var whole = phrase[0].Through(phrase[phrase.Count - 1], text);
        if (phrase.Count > 1 && !phrase.Exists(token => token.IsQuoted) && (Find(whole.Text) >= 0 || SplitsOf(whole).Any(AreBothSeats)))
        {
            yield return whole;
            yield break;
        }

        for (var first = 0; first < phrase.Count; first++)
        {
            var last = first;
            while (last + 1 < phrase.Count && AreJoinedByDash(phrase[last], phrase[last + 1]))
            {
                last++;
            }

            yield return last == first ? phrase[first] : phrase[first].Through(phrase[last], text);
            first = last;
        }
    }

    private bool AreJoinedByDash(MapToken left, MapToken right)
    {
        if (left.IsQuoted || right.IsQuoted)
        {
            return false;
        }

        var leftIsOpen = IsDash(left.Text[left.Text.Length - 1]) && Find(left.Text) < 0;
        return leftIsOpen || (IsDash(right.Text[0]) && Find(right.Text) < 0);
    }

    private SeatSpan? Resolve(MapToken entry, SourcePosition list)
    {
        var position = list with { Word = entry.Target };
        var single = Find(entry.Text);
        if (single >= 0)
        {
            return new SeatSpan(single, single, position);
        }

        var splits = SplitsOf(entry).ToList();
        var sound = splits.FindAll(AreBothSeats);
        if (sound.Count == 0)
        {
            ReportUnknown(UnknownIn(entry, splits), list);
            return null;
        }

        var (start, end) = sound[0];
        var first = Math.Min(Find(start.Text), Find(end.Text));
        var last = Math.Max(Find(start.Text), Find(end.Text));
        if (sound.Count > 1)
        {
            var message = $"{MessageText.Quote(entry.Text)} can be read as more than one range; write its labels one by one";
            diagnostics.Error(DiagnosticId.BadRange, position, message);
            return null;
        }

        if (seats[first].Row != seats[last].Row)
        {
            var message =
                $"a range runs along one row, but {MessageText.Quote(start.Text)} and {MessageText.Quote(end.Text)} are in different rows; "
                + "write a range for each row";
            diagnostics.Error(DiagnosticId.BadRange, position, message);
            return null;
        }

        return new SeatSpan(first, last, position) { IsReversed = Find(start.Text) > first };
    }

    /// <summary>The end of a range that is no seat, if its other end is one; or else the whole entry.</summary>
    private Word UnknownIn(MapToken entry, List<(Word From, Word To)> splits)
    {
        foreach (var (start, end) in splits)
        {
            if (Find(start.Text) >= 0 || Find(end.Text) >= 0)
            {
                return Find(start.Text) >= 0 ? end : start;
            }
        }

        return entry.Target;
    }

    private void ReportUnknown(Word label, SourcePosition list)
    {
        var message = labels.DescribeUnknown(label.Text);
        diagnostics.Error(DiagnosticId.UnknownSeat, list with { Word = label }, message, suggestion: labels.Suggest(label.Text));
    }

    private bool AreBothSeats((Word From, Word To) split) => Find(split.From.Text) >= 0 && Find(split.To.Text) >= 0;

    private int Find(string label) => labels.Find(label);
}
