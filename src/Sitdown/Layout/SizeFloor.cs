using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The sizes under which no name and no note is printed. The default value has none.</summary>
/// <param name="Name">In points.</param>
/// <param name="IsStated">Whether it was asked for, and so holds whatever the chart's <c>Fit</c> and <c>MinSize</c>.</param>
internal readonly record struct SizeFloor(double Name, bool IsStated)
{
    public double Note => Math.Min(Name, LegibleText.LeastSize);

    public static SizeFloor Of(ChartMetrics metrics, double? stated = null)
    {
        var hasNone = metrics.Fit == FitMode.None || (stated is null && metrics.HasWrittenFit);
        return hasNone ? default : new SizeFloor(stated ?? LegibleText.LeastSize, stated is not null);
    }

    /// <summary>A smaller font size is obeyed, and so is a <c>MinSize</c>, which makes a smaller name an error.</summary>
    public double OfName(TextFormat format)
    {
        if (format.MinSize is > 0 and { } written)
        {
            return IsStated ? Math.Min(format.Size, Math.Max(Name, written)) : 0;
        }

        return Math.Min(format.Size, Name);
    }
}
