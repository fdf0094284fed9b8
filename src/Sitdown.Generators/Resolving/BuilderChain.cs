using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>
/// The calls from <c>SeatingChart.Free()</c> or its like to <c>Build()</c>, in one expression. A builder changes with each call,
/// so one that is kept in a variable is not followed.
/// </summary>
internal sealed class BuilderChain : IWrittenChart
{
    private readonly List<WrittenElement> _elements;

    private BuilderChain(List<WrittenElement> elements)
    {
        _elements = elements;
        Description = new ChartDescription(elements.Select(element => element.Element).ToArray());
    }

    public ChartDescription Description { get; }

    /// <summary>The room that a layout starts from, whose items the description lacks.</summary>
    public IOperation? BaseRoom { get; private init; }

    public bool HasMarkup => false;

    /// <summary>Reads the chain that ends in a call, which is mostly <c>Build</c>, or gives null if it starts elsewhere.</summary>
    public static BuilderChain? Read(IInvocationOperation last, KnownValues values)
    {
        var calls = new Stack<IInvocationOperation>();
        var link = last.TargetMethod.Name == "Build" ? last.Instance as IInvocationOperation : last;
        while (link?.Owner() == LibrarySymbols.Builder)
        {
            calls.Push(link);
            link = link.Instance as IInvocationOperation;
        }

        if (link is null || ChartKindOf(link) is not { } kind)
        {
            return null;
        }

        List<WrittenElement> elements = [ReadElement(kind, link, values)];
        return calls.All(call => Add(call, elements, values)) ? new BuilderChain(elements) { BaseRoom = link.Argument("room") } : null;
    }

    /// <summary>The index of the element that a call adds, or -1.</summary>
    public int IndexOf(IInvocationOperation call) => _elements.FindIndex(element => element.Syntax == NameOf(call));

    public Location Locate(SourcePosition position) => _elements[position.Element].Locate(position);

    public WrittenString? StringAt(SourcePosition position) => _elements[position.Element].StringAt(position);

    /// <summary>What <c>Build</c> will give or throw. If a value is not known, only the other values are checked.</summary>
    public ChartStep Build()
    {
        var wrongValues = _elements
            .SelectMany(element => element.WrongValues().Select(error => element.ToDiagnostic(UsageId.BadValue, error)))
            .ToList();
        var isPart = BaseRoom is not null || Description.Chart.Kind == ElementKind.FurnitureGroup;
        if (wrongValues.Count > 0 || isPart || !_elements.TrueForAll(element => element.IsWhole))
        {
            return new ChartStep(null, wrongValues);
        }

        var result = ChartChecker.Check(Description, withAdvice: false);
        if (result.Room is null)
        {
            return new ChartStep(
                null,
                [.. result.Diagnostics.Where(found => found.Severity == DiagnosticLevel.Error).Select(ToDiagnostic)]
            );
        }

        var chart = KnownChart.Of(result.Room, this);
        chart = _elements[0].HasAllTexts ? chart : chart with { Title = null };
        return new ChartStep(_elements.Skip(1).All(element => element.HasAllTexts) ? chart : chart with { Seats = null }, []);
    }

    private static ElementKind? ChartKindOf(IInvocationOperation call) =>
        (call.Owner(), call.TargetMethod.Name) switch
        {
            (LibrarySymbols.Chart, "Simple") => ElementKind.SeatingChart,
            (LibrarySymbols.Chart, "Free") => ElementKind.FreeSeatingChart,
            (LibrarySymbols.Chart, "FloorPlan") => ElementKind.FloorPlan,
            (LibrarySymbols.Chart, "SeatMap") => ElementKind.SeatMap,
            (LibrarySymbols.Chart, "Measured" or "RoomLayout") => ElementKind.MeasuredRoom,
            (LibrarySymbols.Chart, "FurnitureGroup") => ElementKind.FurnitureGroup,
            _ => null,
        };

    /// <summary>Returns whether the method is one that this analyzer knows.</summary>
    private static bool Add(IInvocationOperation call, List<WrittenElement> elements, KnownValues values)
    {
        if (OptionKeys.OfChart(call.TargetMethod.Name) is { } key && call.Arguments is [var argument])
        {
            elements[0].Set(key, argument.Value);
            return true;
        }

        if (OptionKeys.KindNamed(call.TargetMethod.Name) is not { } kind)
        {
            return false;
        }

        if (kind is ElementKind.Page or ElementKind.Labels or ElementKind.SeatOrder or ElementKind.Furnish)
        {
            elements.RemoveAll(earlier => earlier.Element.Kind == kind);
        }

        elements.Add(ReadElement(kind, call, values));
        return true;
    }

    private static SyntaxNode NameOf(IInvocationOperation call) =>
        call.Syntax is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } ? access.Name : call.Syntax;

    private static WrittenElement ReadElement(ElementKind kind, IInvocationOperation call, KnownValues values)
    {
        var element = new WrittenElement(kind, NameOf(call), values);
        element.AddArguments(call);
        return element;
    }

    /// <summary>The id of the run-time error leads to its section of the manual.</summary>
    private UsageDiagnostic ToDiagnostic(DiagnosticInfo error)
    {
        var position = error.SourcePosition;
        var diagnostic = _elements[position.Element]
            .ToDiagnostic(UsageId.BadBuilderChain, error with { Message = $"{error.Message} ({error.Id})" });
        if (diagnostic.Fix is null || !Suggestions.Helps(Description, error, StringAt(position)!.Text))
        {
            return diagnostic with { Fix = null };
        }

        return diagnostic;
    }
}
