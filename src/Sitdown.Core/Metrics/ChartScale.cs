namespace Sitdown.Core;

/// <summary>The defaults of a chart, in points, scaled to the seats that it has in one box. What a style sets is never scaled.</summary>
/// <param name="Em">The font size that names start from.</param>
/// <param name="LineEm">What strokes, gutters and padding follow in place of the font size.</param>
/// <param name="LabelSize">The font size of labels.</param>
/// <param name="TitleSize">The font size of the title.</param>
/// <param name="PaperFactor">How many times as large as on A4 things may be drawn. It is at least 1.</param>
internal sealed record ChartScale(double Em, double LineEm, double LabelSize, double TitleSize, double PaperFactor)
{
    public const double DefaultTitleSize = 28;

    /// <summary>A seat that is this many times as high as wide may have its name turned.</summary>
    public const double TallSeat = 1.4;

    // In square points: A4 inside the default margins.
    private const double UsualArea = 757 * 510;

    // On A4, no name grows past this size, and the title stays this many times as large as a name.
    private const double LargestGrown = 30;
    private const double TitleOverName = 1.2;

    // In em: the least seat for a short name on one line, and the seat that the default lines and gaps are made for.
    private const double NameLength = 3.6;
    private const double NameHeight = 2.2;
    private const double UsualSeatWidth = 6;
    private const double UsualSeatHeight = 3;

    // In em of a label: the least seat for one that stands above a name, and for one that stands alone.
    private const double LabelLength = 2.4;
    private const double SeatOverLabel = 5;
    private const double SeatOverLoneLabel = 2.2;

    // In points: a label is no smaller than this where its seat allows.
    private const double EasyLabel = 7;

    /// <param name="metrics">The chart's own sizes.</param>
    /// <param name="box">The width and the height that the chart is drawn in.</param>
    /// <param name="window">The part of its floor that is shown, in seats.</param>
    /// <param name="hasNames">Whether any seat has a name. If none has, the labels are what people read.</param>
    public static ChartScale Of(ChartMetrics metrics, (double Width, double Height) box, Area window, bool hasNames)
    {
        var (seatWidth, seatHeight) = SeatIn(metrics, box, window);
        var grows = metrics.Fit == FitMode.Grow;
        var paper = grows ? PaperFactorOf(box.Width, box.Height) : 1;
        var usualEm = Math.Min(seatWidth / UsualSeatWidth, seatHeight / UsualSeatHeight);
        var em = grows ? GrownEm(metrics, seatWidth, seatHeight, paper) : UngrownEm(metrics, usualEm);
        var lineEm = Math.Min(em, usualEm);
        var titleSize = grows ? Math.Max(DefaultTitleSize * paper, TitleOverName * em) : DefaultTitleSize;
        if (metrics.Kind == ElementKind.MeasuredRoom)
        {
            return new ChartScale(em, em, metrics.LabelSizeAt(em), titleSize, paper);
        }

        var largestLabel = metrics.LabelSizeAt(grows ? LargestGrown * paper : metrics.Em);
        var label = hasNames ? Math.Max(metrics.LabelShare * lineEm, EasyLabel) : largestLabel;
        var room = Math.Min(seatWidth / LabelLength, seatHeight / (hasNames ? SeatOverLabel : SeatOverLoneLabel));
        return new ChartScale(em, lineEm, Math.Min(label, Math.Min(room, largestLabel)), titleSize, paper);
    }

    /// <inheritdoc cref="PaperFactor"/>
    public static double PaperFactorOf(double width, double height) => Math.Max(1, Math.Sqrt(width * height / UsualArea));

    /// <summary>The average seat, with its share of the gutters.</summary>
    private static (double Width, double Height) SeatIn(ChartMetrics metrics, (double Width, double Height) box, Area window)
    {
        var width = box.Width / window.Width;
        var height = box.Height / window.Depth;
        var side = Math.Min(width, height);
        return metrics.Kind == ElementKind.MeasuredRoom ? (side, side) : (width, height);
    }

    private static double GrownEm(ChartMetrics metrics, double seatWidth, double seatHeight, double paper)
    {
        var upright = Math.Min(seatWidth / NameLength, seatHeight / NameHeight);
        var turned = seatHeight >= TallSeat * seatWidth ? Math.Min(seatHeight / NameLength, seatWidth / NameHeight) : 0;
        var suited = Math.Min(Math.Max(upright, turned), LargestGrown * paper);
        return metrics.FollowsSeats ? suited : Math.Max(suited, metrics.Em);
    }

    private static double UngrownEm(ChartMetrics metrics, double usualEm) =>
        metrics.FollowsSeats && metrics.Fit != FitMode.Balanced ? Math.Min(metrics.Em, usualEm) : metrics.Em;
}
