using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>The source of a chart that was written in another member or another project, where nothing is reported from here.</summary>
internal sealed record DistantChart(ChartDescription Description) : IWrittenChart
{
    public bool HasMarkup => false;

    public Location Locate(SourcePosition position) => Location.None;

    public WrittenString? StringAt(SourcePosition position) => null;
}
