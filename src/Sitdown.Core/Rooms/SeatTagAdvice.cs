namespace Sitdown.Core;

/// <summary>Finds a tag that is one slip away from another of the room, so that a rule on that one would miss its seats.</summary>
internal static class SeatTagAdvice
{
    // Short words are often one letter apart, as "left" and "loft" are.
    private const int ShortestTag = 6;

    // Each tag is compared with every other.
    private const int MostTags = 200;

    public static void Check(ChartDescription description, DiagnosticBag diagnostics)
    {
        var uses = description.Elements.SelectMany(UsesIn).GroupBy(use => use.Tag, StringComparer.OrdinalIgnoreCase).Take(MostTags);

        // The right spelling is the one that Sitdown itself reads, or else the commoner, or else the longer.
        var tags = uses.OrderByDescending(tag => (IsWheelchair(tag.Key), tag.Count(), tag.Key.Length)).ToList();
        for (var index = 1; index < tags.Count; index++)
        {
            var (tag, position) = tags[index].First();
            if (tags.Take(index).FirstOrDefault(other => AreOneSlipApart(tag, other.Key))?.Key is { } meant)
            {
                var message =
                    $"the tag {MessageText.Quote(tag)} is nearly {MessageText.Quote(meant)}, which the room has too; spell them alike";
                diagnostics.Report(
                    new DiagnosticInfo(DiagnosticId.SimilarTags, message, position, DiagnosticLevel.Info) { Suggestion = meant }
                );
            }
        }
    }

    private static bool IsWheelchair(string tag) => tag.Equals("wheelchair", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<(string Tag, SourcePosition Position)> UsesIn(Element element, int index)
    {
        var key = element.Has(SeatKeys.Tags) ? SeatKeys.Tags : ItemKeys.Tags;
        return element.Get(key).Select((tag, place) => (tag, new SourcePosition(index, key, place)));
    }

    /// <summary>
    /// One letter is lost, added or changed, or two have changed places. "block A", "blockB" and "zone 12" count on purpose.
    /// </summary>
    private static bool AreOneSlipApart(string one, string other)
    {
        var (first, second) = (one.ToUpperInvariant(), other.ToUpperInvariant());
        var shorter = Math.Min(first.Length, second.Length);
        var start = Enumerable.Range(0, shorter).TakeWhile(at => first[at] == second[at]).Count();
        var end = Enumerable.Range(1, shorter - start).TakeWhile(at => first[first.Length - at] == second[second.Length - at]).Count();
        var lost = first.Substring(start, first.Length - start - end);
        var added = second.Substring(start, second.Length - start - end);
        var isSlip = (lost.Length < 2 && added.Length < 2) || (lost.Length == 2 && added == new string([lost[1], lost[0]]));

        var startsWord = start == 0 || !char.IsLetter(first[start - 1]);
        var endsWord = end == 0 || !char.IsLetter(first[first.Length - end]);
        var countsOn = (lost + added).Any(char.IsDigit) || (endsWord && (startsWord || (lost.Length, added.Length) == (1, 1)));
        return isSlip && !countsOn && Math.Max(first.Length, second.Length) >= ShortestTag;
    }
}
