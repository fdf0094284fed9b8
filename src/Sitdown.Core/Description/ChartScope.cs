namespace Sitdown.Core;

/// <summary>The kinds of chart in which a property has a meaning.</summary>
internal enum ChartScope
{
    Any,
    Grid,
    Measured,
}
