using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reporting;

/// <summary>A description with its source, which is either attributes or a chain of the builder.</summary>
internal interface IWrittenChart
{
    ChartDescription Description { get; }

    /// <summary>Whether its texts are read for emphasis, escapes and the commas of a row, as only those of attributes are.</summary>
    bool HasMarkup { get; }

    Location Locate(SourcePosition position);

    /// <summary>The string that a position lies in, with its markup.</summary>
    WrittenString? StringAt(SourcePosition position);
}
