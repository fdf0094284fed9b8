using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Calls;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Resolving;

namespace Sitdown.CodeFixes.Completion;

/// <summary>Finds what a string in a call or in an options record may hold.</summary>
internal sealed class CallChoices(SemanticModel semantics, AdditionalRooms files, CancellationToken cancellation)
{
    private readonly ProjectCharts _charts = new(semantics.Compilation, files);

    private ChartResolver Resolver => field ??= new ChartResolver(semantics, _charts, cancellation);

    public Choices? Of(LiteralExpressionSyntax literal)
    {
        if (semantics.GetOperation(literal, cancellation) is not { } value)
        {
            return null;
        }

        var argument = Around<ArgumentSyntax>(literal)
            .Select(syntax => semantics.GetOperation(syntax, cancellation))
            .OfType<IArgumentOperation>();
        var call = Around<InvocationExpressionSyntax>(literal).Select(CallAt).FirstOrDefault(found => found?.Owner() is not null);
        var (chart, element) = call is null ? (null, -1) : DescriptionAround(call);
        var parameter = argument.FirstOrDefault(found => found.Parent == call)?.Parameter ?? call?.TargetMethod.Parameters.LastOrDefault();
        return Choices.Of(KeyOf(literal, value), chart, element)
            ?? OfType(semantics.GetTypeInfo(literal, cancellation).ConvertedType)
            ?? (call is null || IsInOptions(literal) ? null : OfParameter(call, parameter?.Name, chart));
    }

    private static IEnumerable<T> Around<T>(SyntaxNode node) =>
        node.Ancestors().TakeWhile(outer => outer is not StatementSyntax).OfType<T>();

    private static bool IsInOptions(SyntaxNode literal) => PropertyAssignedBy(literal) is not null;

    /// <summary>The assignment in an initializer whose value is the literal, or a list that holds it.</summary>
    private static AssignmentExpressionSyntax? PropertyAssignedBy(SyntaxNode literal) =>
        Around<AssignmentExpressionSyntax>(literal).FirstOrDefault()
            is { Left: IdentifierNameSyntax, Parent: InitializerExpressionSyntax } found
            ? found
            : null;

    private static Choices? OfType(ITypeSymbol? type)
    {
        var inner = type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;
        return inner.LibraryName() switch
        {
            "ChartColor" => Choices.Colors,
            "ChartStroke" => Choices.Strokes,
            "ChartLength" or "ChartSides" => Choices.Lengths,
            _ => null,
        };
    }

    private static IEnumerable<string> LabelsOf(KnownChart chart) =>
        chart.HasKnownLabels ? chart.Room.Seats.Select(seat => seat.Label).OrderBy(label => label, NaturalOrder.Labels) : [];

    private static IEnumerable<string> PlacesOf(KnownChart chart) => new Landmarks(chart.Room.Scene).Names;

    private IInvocationOperation? CallAt(SyntaxNode syntax) => semantics.GetOperation(syntax, cancellation) as IInvocationOperation;

    private PropertyKey? KeyOf(LiteralExpressionSyntax literal, IOperation value)
    {
        if (
            PropertyAssignedBy(literal) is not { } assignment
            || semantics.GetSymbolInfo(assignment.Left, cancellation).Symbol is not { } property
        )
        {
            return ValueChecker.KeyOf(value);
        }

        if (PageChecker.IsPaper(property))
        {
            return PageKeys.Paper;
        }

        // The property may be one that several kinds of options inherit.
        var options = semantics.GetTypeInfo(assignment.Parent!.Parent!, cancellation).Type;
        return OptionKeys.KindOf(options) is { } kind ? OptionKeys.OfProperty(kind, property.Name) : null;
    }

    /// <summary>
    /// The chart that a call changes, or the one that its chain of the builder makes, with the index of the call's element.
    /// </summary>
    private (ChartDescription? Chart, int Element) DescriptionAround(IInvocationOperation call)
    {
        if (call.Owner() != LibrarySymbols.Builder)
        {
            return (call.Instance is { } changed ? Resolver.Resolve(changed)?.Room.Description : null, -1);
        }

        var last = call;
        while (last.Parent is IInvocationOperation next && next.Instance == last && last.TargetMethod.Name != "Build")
        {
            last = next;
        }

        if (BuilderChain.Read(last, Resolver.Values) is not { } chain)
        {
            return (null, -1);
        }

        if (chain.BaseRoom is null || Resolver.Resolve(chain.BaseRoom) is not { } room)
        {
            return (chain.Description, chain.IndexOf(call));
        }

        var layout = new ExtendedChart(room.Room.Description, chain.Description);
        return (layout.Description, layout.InheritedCount - 1 + chain.IndexOf(call));
    }

    private Choices? OfParameter(IInvocationOperation call, string? parameter, ChartDescription? chart) =>
        (call.Owner(), parameter) switch
        {
            (LibrarySymbols.Builder, "label") when call.TargetMethod.Name == "Seat" => Choices.Of(SeatKeys.Label, chart),
            (LibrarySymbols.Builder, "seats") => Choices.Of(SeatKeys.Seats, chart),
            (LibrarySymbols.Chart, "label" or "labels" or "seats") => new Choices(RoomsOf(call).SelectMany(LabelsOf)),
            (LibrarySymbols.Chart, "id") when chart is not null => new Choices(ChartVocabulary.IdsOf(chart)),
            (LibrarySymbols.Rule or LibrarySymbols.Plan, "seat") => new Choices(RoomsOf(call).SelectMany(LabelsOf)),
            (PageChecker.Canvas, "tracks") => Choices.Of(ChartKeys.ColumnWidths, null),
            (PageChecker.Canvas, "label") => new Choices(RoomsOf(call).SelectMany(LabelsOf)),
            (PageChecker.Sheet, "name") => new Choices(Stock.All.Select(stock => stock.Name)),
            (LibrarySymbols.Rule or "ChartSeat", "place") => new Choices(RoomsOf(call).SelectMany(PlacesOf)),
            (LibrarySymbols.Rule, "tag") => new Choices(RoomsOf(call).SelectMany(room => room.Tags)),
            (LibrarySymbols.Rule or LibrarySymbols.Plan, "room") or (LibrarySymbols.Rule, "rooms") => new Choices(
                RoomsOf(call).Select(room => room.Title?.Text ?? "")
            ),
            _ => null,
        };

    /// <summary>A rule that stands by itself may be meant for any chart of the project.</summary>
    private IEnumerable<KnownChart> RoomsOf(IInvocationOperation call)
    {
        if (call.Owner() is LibrarySymbols.Chart or PageChecker.Canvas)
        {
            return (call.Argument("chart") ?? call.Instance) is { } instance && Resolver.Resolve(instance) is { } chart ? [chart] : [];
        }

        var calls = Around<InvocationExpressionSyntax>(call.Syntax).Select(CallAt).Prepend(call);
        if (
            calls.FirstOrDefault(outer => outer?.Owner() == LibrarySymbols.Plan) is { } plan
            && KnownPlan.Of(plan.Instance ?? plan, Resolver)?.Rooms is { } rooms
        )
        {
            return rooms;
        }

        var types = semantics.Compilation.GetSymbolsWithName(static _ => true, SymbolFilter.Type, cancellation).OfType<INamedTypeSymbol>();
        return types.Select(type => _charts.OfType(type, cancellation)).OfType<KnownChart>();
    }
}
