using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Reads one chart, and the rooms and groups that it leads to, in its own project or in compiled ones.</summary>
internal sealed class NamedTypes(AdditionalRooms files, CancellationToken cancellation)
{
    // From the chart to the type that is being read.
    private readonly List<INamedTypeSymbol> _open = [];

    // Groups in groups multiply.
    private int _namedElements;

    public AdditionalRooms Files => files;

    /// <summary>Whether an error is one of <see cref="Refusal"/>.</summary>
    public static bool IsRefusal(DiagnosticInfo error) => error is ArgumentDiagnostic { Id: DiagnosticId.Circle or DiagnosticId.TooLarge };

    /// <summary>Says why a type that is named must not be read, or is null.</summary>
    public DiagnosticInfo? Refusal(INamedTypeSymbol type)
    {
        var start = _open.FindIndex(open => SymbolEqualityComparer.Default.Equals(open, type.OriginalDefinition));
        if (start >= 0)
        {
            var circle = string.Join(" names ", _open.Skip(start).Append(type).Select(each => MessageText.Quote(each.Name)));
            return new DiagnosticInfo(DiagnosticId.Circle, $"{circle}, which has no end; break the circle", default);
        }

        if (_open.Count > Limits.GroupDepth)
        {
            var message = MessageText.Text($"groups and layouts lie more than {Limits.GroupDepth} deep, which is the limit; use fewer");
            return new DiagnosticInfo(DiagnosticId.TooLarge, message, default);
        }

        return _namedElements > Limits.Seats ? new DiagnosticInfo(DiagnosticId.TooLarge, Wording.TooManySeats(), default) : null;
    }

    /// <summary>Null if the type has no attribute that makes it a chart or a group.</summary>
    public ChartElements? Read(INamedTypeSymbol type)
    {
        var all = type.OriginalDefinition.GetAttributes().Select(ValuesOf).OfType<AttributeValues>().ToList();
        if (all.Find(attribute => attribute.IsChart) is not { } chart)
        {
            return null;
        }

        _namedElements += all.Count;
        return Read(type, [chart, .. all.Where(attribute => !attribute.IsChart)]);
    }

    public ChartElements Read(INamedTypeSymbol type, IReadOnlyList<AttributeValues> attributes)
    {
        cancellation.ThrowIfCancellationRequested();
        _open.Add(type.OriginalDefinition);
        var isOfOtherProject = !SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, _open[0].ContainingAssembly);
        var elements = new ChartElements(type, attributes, this, isOfOtherProject);
        _open.RemoveAt(_open.Count - 1);
        return elements;
    }

    private AttributeValues? ValuesOf(AttributeData data)
    {
        if (AttributeKinds.Of(data) is not { } kind)
        {
            return null;
        }

        var syntax = data.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;
        return syntax is null ? new AttributeValues(kind, data) : new ChartAttribute(kind, data, syntax);
    }
}
