using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Resolving;

/// <summary>
/// The charts that one compilation can name: declared types, and fields and properties that hold a chart. Each is read once,
/// when it is first asked for. It holds symbols, so it lives no longer than its compilation.
/// </summary>
internal sealed class ProjectCharts(Compilation compilation, AdditionalRooms files)
{
    private readonly ConcurrentDictionary<ISymbol, KnownChart?> _charts = new(SymbolEqualityComparer.Default);
    private readonly FixedMembers _members = new();

    /// <summary>The chart of one of the compilation's own types. Null if the type is no chart, or has errors.</summary>
    public KnownChart? OfType(INamedTypeSymbol type, CancellationToken cancellation) =>
        _charts.GetOrAdd(type.OriginalDefinition, _ => Read(type.OriginalDefinition, cancellation));

    /// <summary>The chart in a field or a property, or null if it is not certain which.</summary>
    public KnownChart? OfMember(ISymbol member, CancellationToken cancellation)
    {
        if (!IsGeneratedChart(member))
        {
            return _charts.TryGetValue(member.OriginalDefinition, out var known) ? known : Follow(member.OriginalDefinition, cancellation);
        }

        var isOwn = SymbolEqualityComparer.Default.Equals(member.ContainingAssembly, compilation.Assembly);
        return isOwn ? OfType(member.ContainingType, cancellation) : ReferencedCharts.Of((IPropertySymbol)member, cancellation);
    }

    private static bool IsGeneratedChart(ISymbol member) =>
        member is IPropertySymbol { Name: MemberNames.Chart, IsStatic: true } && member.IsGeneratedBySitdown();

    private KnownChart? Read(INamedTypeSymbol type, CancellationToken cancellation)
    {
        if (ChartDeclaration.Read(type, files, cancellation) is not { IsWhole: true, Diagnostics.Count: 0 } declaration)
        {
            return null;
        }

        var room = CheckCache.ResultOf(declaration).Room;
        return room is null ? null : KnownChart.Of(room, new DeclaredChart(declaration));
    }

    /// <summary>Goes back from member to member, and works them out from the far end. A loop, since there may be very many.</summary>
    private KnownChart? Follow(ISymbol last, CancellationToken cancellation)
    {
        var pending = new Stack<(ISymbol Member, ChartResolver Resolver, IOperation Value)>();
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var member = last;
        while (member is not null && !IsGeneratedChart(member) && !_charts.ContainsKey(member))
        {
            cancellation.ThrowIfCancellationRequested();
            var isCircle = !seen.Add(member);
            if (isCircle || Bind(member, cancellation) is not var (resolver, value))
            {
                _charts.TryAdd(member, null);
                break;
            }

            pending.Push((member, resolver, value));
            member = resolver.MemberBehind(value)?.OriginalDefinition;
        }

        foreach (var link in pending)
        {
            _charts.TryAdd(link.Member, link.Resolver.Resolve(link.Value)?.WithoutSource());
        }

        return _charts[last];
    }

    private (ChartResolver Resolver, IOperation Value)? Bind(ISymbol member, CancellationToken cancellation)
    {
        if (_members.ValueOf(member, cancellation) is not { } expression || SemanticsOf(expression) is not { } semantics)
        {
            return null;
        }

        var resolver = new ChartResolver(semantics, this, cancellation);
        return resolver.OperationOf(expression) is { } value ? (resolver, value) : null;
    }

    /// <summary>In an editor, the source of another project is at hand too.</summary>
    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "One expression is bound, once for each compilation.")]
    private SemanticModel? SemanticsOf(ExpressionSyntax expression)
    {
        var projects = compilation.References.OfType<CompilationReference>().Select(other => other.Compilation).Prepend(compilation);
        return projects
            .FirstOrDefault(project => project.ContainsSyntaxTree(expression.SyntaxTree))
            ?.GetSemanticModel(expression.SyntaxTree);
    }
}
