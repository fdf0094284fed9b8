using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>The source of a chart that attributes declare.</summary>
internal sealed class DeclaredChart(ChartDeclaration declaration) : IWrittenChart
{
    public ChartDescription Description => declaration.Description;

    public bool HasMarkup => true;

    public Location Locate(SourcePosition position) => declaration.Locate(new DiagnosticInfo("", "", position)).Location;

    public WrittenString? StringAt(SourcePosition position)
    {
        var attribute = declaration.Attributes[position.Element];
        if (attribute.IsRoomFile || (attribute.IsLayout && position.Element > 0))
        {
            return null;
        }

        var expression = attribute.ExpressionOf(position.Property!, position.Index);
        return expression is not null && SourceSpans.TextAt(position, attribute) is { } text ? new WrittenString(text, expression) : null;
    }
}
