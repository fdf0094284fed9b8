using Sitdown.Core;
using Sitdown.Layout;

namespace Sitdown.Documents;

/// <summary>Sizes the columns of a list.</summary>
/// <param name="columns">The columns.</param>
/// <param name="em">The size of the list's text.</param>
/// <param name="widestTextIn">Measures a column, which only an automatic one needs.</param>
internal sealed class ListColumns(IReadOnlyList<ChartListColumn> columns, double em, Func<int, double> widestTextIn)
{
    /// <summary>In em, on each side of a cell.</summary>
    public const double Padding = 0.45;

    // Automatic columns leave at least this share of the width to the flexible ones.
    private const double KeptForFlexible = 0.25;
    private const double Tolerance = 0.01;

    private readonly Length[] _tracks = [.. columns.Select(column => column.Width?.Value ?? new Length(1, LengthUnit.Fraction))];

    // The last answer, since every row asks.
    private double _listWidth = double.NaN;
    private double[] _widths = [];

    public double[] WidthsIn(double listWidth)
    {
        if (listWidth != _listWidth)
        {
            _widths = Resolve(listWidth);
            _listWidth = listWidth;
        }

        return _widths;
    }

    /// <summary>The width to which the widest columns are cut so that all fit, while narrow ones keep theirs.</summary>
    private static double WidestAllowed(double[] widths, double room)
    {
        var left = widths.Length;
        foreach (var width in widths.Order())
        {
            if (width * left > room)
            {
                return room / left;
            }

            room -= width;
            left--;
        }

        return double.PositiveInfinity;
    }

    private double[] Resolve(double width)
    {
        var natural = _tracks.Select((track, column) => track.IsAuto ? NaturalWidth(column) : 0).ToArray();
        var spare = width - _tracks.Where(track => !track.IsAuto).Sum(track => track.Resolve(em, width));
        var isFlexible = _tracks.Any(track => track.Unit == LengthUnit.Fraction);
        var needsSpare = isFlexible || natural.Sum() > 0;
        if (needsSpare ? spare <= 0 : spare < -Tolerance)
        {
            var need = MessageText.Text($"the fixed columns of a list need {width - spare:0.#}pt of its {width:0.#}pt");
            throw LayoutErrors.NoRoom(need + "; make them narrower");
        }

        var widest = WidestAllowed(natural, isFlexible ? spare * (1 - KeptForFlexible) : spare);
        Length[] tracks = [.. _tracks.Select((track, column) => track.IsAuto ? Length.Points(Math.Min(natural[column], widest)) : track)];
        return Tracks.Resolve(tracks, tracks.Length, width, 0, em);
    }

    private double NaturalWidth(int column) => (2 * Padding * em) + Tolerance + widestTextIn(column);
}
