using Sitdown.Core;
using Sitdown.Layout;

namespace Sitdown.Documents;

/// <summary>Sizes the columns of a list.</summary>
internal sealed class ListColumns
{
    /// <summary>In em, on each side of a cell.</summary>
    public const double Padding = 0.45;

    // Automatic columns leave at least this share of the width to the flexible ones.
    private const double KeptForFlexible = 0.25;
    private const double Tolerance = 0.01;

    private readonly Length[] _tracks;
    private readonly double[] _natural;
    private readonly double _em;

    /// <param name="columns">The columns.</param>
    /// <param name="em">The size of the list's text.</param>
    /// <param name="widestTextIn">Measures a column, which only an automatic one needs.</param>
    public ListColumns(IReadOnlyList<ChartListColumn> columns, double em, Func<int, double> widestTextIn)
    {
        _tracks = [.. columns.Select(column => column.Width?.Value ?? new Length(1, LengthUnit.Fraction))];
        _natural = [.. _tracks.Select((track, column) => track.IsAuto ? (2 * Padding * em) + Tolerance + widestTextIn(column) : 0)];
        _em = em;
    }

    public double[] WidthsIn(double width)
    {
        var spare = width - _tracks.Where(track => !track.IsAuto).Sum(track => track.Resolve(_em, width));
        var isFlexible = _tracks.Any(track => track.Unit == LengthUnit.Fraction);
        var needsSpare = isFlexible || _natural.Sum() > 0;
        if (needsSpare ? spare <= 0 : spare < -Tolerance)
        {
            var need = MessageText.Text($"the fixed columns of a list need {width - spare:0.#}pt of its {width:0.#}pt");
            throw LayoutErrors.NoRoom(need + "; make them narrower");
        }

        var widest = WidestAllowed(isFlexible ? spare * (1 - KeptForFlexible) : spare);
        Length[] tracks = [.. _tracks.Zip(_natural, (track, natural) => track.IsAuto ? Length.Points(Math.Min(natural, widest)) : track)];
        return Tracks.Resolve(tracks, tracks.Length, width, 0, _em);
    }

    /// <summary>The width to which the widest columns are cut so that all fit, while narrow ones keep theirs.</summary>
    private double WidestAllowed(double room)
    {
        var sorted = _natural.Order().ToArray();
        return sorted.Select((_, kept) => (room - sorted[..kept].Sum()) / (sorted.Length - kept)).Max();
    }
}
