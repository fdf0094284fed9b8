namespace Sitdown.Core;

/// <summary>The sizes of columns or rows.</summary>
internal static class Tracks
{
    private const LengthRule Rule = LengthRule.NotZero | LengthRule.Percent | LengthRule.Fraction;

    /// <summary>Reads a list like "1fr 2fr 3cm".</summary>
    public static ValueDiagnostic? Parse(string text, out Length[] tracks)
    {
        var words = Word.SplitLengths(text);
        tracks = new Length[words.Count];
        for (var i = 0; i < tracks.Length; i++)
        {
            if (Rule.Parse(words[i], out tracks[i], "fr") is { } diagnostic)
            {
                return diagnostic.Id == DiagnosticId.OutOfRange ? diagnostic : ToTrackDiagnostic(diagnostic, text);
            }
        }

        return tracks.Length > 0 ? null : NotAList(Word.Trimmed(text), null);
    }

    /// <summary>The size of each of <paramref name="count"/> tracks in <paramref name="extent"/>. No list means all <c>1fr</c>.</summary>
    public static double[] Resolve(Length[]? tracks, int count, double extent, double gutter, double em)
    {
        var sizes = new double[count];
        var spare = extent - Needed(tracks, count, extent, gutter, em);
        var fractions = tracks?.Sum(track => track.Unit == LengthUnit.Fraction ? track.Value : 0) ?? count;
        for (var i = 0; i < count; i++)
        {
            if (tracks is null)
            {
                sizes[i] = spare / count;
            }
            else if (tracks[i].Unit == LengthUnit.Fraction)
            {
                sizes[i] = spare * tracks[i].Value / fractions;
            }
            else
            {
                sizes[i] = tracks[i].Resolve(em, extent);
            }
        }

        return sizes;
    }

    /// <summary>Says why the tracks do not fit into <paramref name="extent"/>, or gives null when they do.</summary>
    public static string? Shortage(Length[]? tracks, int count, double extent, double gutter, double em, bool isColumns)
    {
        var needed = Needed(tracks, count, extent, gutter, em);
        var flexible = tracks?.Count(track => track.Unit == LengthUnit.Fraction) ?? count;
        var fits = flexible == 0 ? needed <= extent + 0.01 : needed < extent;
        if (fits)
        {
            return null;
        }

        var side = isColumns ? "width" : "height";
        if (extent <= 0)
        {
            return $"the margins leave no {side} for the chart; make them smaller, or the page or the chart larger";
        }

        var parts = "gutters";
        var properties = "Gutter";
        if (flexible < count)
        {
            parts += " and fixed tracks";
            properties += isColumns ? ", ColumnWidths" : ", RowHeights";
        }

        var trackCount = MessageText.Count(count, isColumns ? "column" : "row");
        var reason = MessageText.Text($"the {parts} of {trackCount} need {needed:0.#}pt, but the chart has a {side} of {extent:0.#}pt");
        return $"{reason}; make {properties} or the margins smaller, or the page larger";
    }

    private static double Needed(Length[]? tracks, int count, double extent, double gutter, double em) =>
        (gutter * (count - 1)) + (tracks?.Sum(track => track.Resolve(em, extent)) ?? 0);

    private static ValueDiagnostic ToTrackDiagnostic(ValueDiagnostic diagnostic, string text)
    {
        var withoutCommas = string.Join(" ", text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries));
        if (text.IndexOfAny([',', ';']) >= 0 && Parse(withoutCommas, out _) is null)
        {
            return NotAList(Word.Trimmed(text), withoutCommas);
        }

        var isLength = Length.Parse(diagnostic.Word, out _) is null;
        if (isLength || diagnostic.Suggestion is not null)
        {
            return diagnostic with { Id = DiagnosticId.BadTracks };
        }

        const string Advice = "write a share like '1fr', a length like '3cm', or a percentage";
        return ValueDiagnostic.NotA(DiagnosticId.BadTracks, "a track size", diagnostic.Word, null, Advice);
    }

    private static ValueDiagnostic NotAList(Word word, string? suggestion)
    {
        const string Advice = "write one size for each column or row, like '1fr 2fr 3cm'";
        return ValueDiagnostic.NotA(DiagnosticId.BadTracks, "a track list", word, suggestion, Advice);
    }
}
