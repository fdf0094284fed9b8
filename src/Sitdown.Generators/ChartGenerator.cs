using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Diagnostics;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators;

/// <summary>
/// Gives each type with a chart attribute its <c>Chart</c>, <c>Render</c> and constants.
/// The analyzer reports their errors, except in a build that skips analyzers.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ChartGenerator : IIncrementalGenerator
{
    // Sitdown.targets passes this to a build that skips analyzers. An editor never gets it, so it shows no error twice.
    private const string AnalyzersSkipped = "SitdownAnalyzersSkipped";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context
            .AdditionalTextsProvider.Select(static (text, _) => new AdditionalRoom(text))
            .Collect()
            .Select(static (rooms, _) => new AdditionalRooms(rooms));

        // Roslyn reads every chart again after an edit, and writes only those whose model differs from the one in its place before.
        foreach (var attributeName in AttributeKinds.InlineChartMetadataNames)
        {
            var charts = context.SyntaxProvider.ForAttributeWithMetadataName(attributeName, IsType, static (target, cancellation) =>
                Read(target, AdditionalRooms.None, cancellation)
            );
            RegisterOutput(context, charts);
        }

        foreach (var attributeName in AttributeKinds.ExtendingMetadataNames)
        {
            var charts = context
                .SyntaxProvider.ForAttributeWithMetadataName(attributeName, IsType, static (target, _) => target)
                .Combine(files)
                .Select(static (input, cancellation) => Read(input.Left, input.Right, cancellation));
            RegisterOutput(context, charts);
        }

        RegisterErrors(context, files);
    }

    private static bool IsType(SyntaxNode node, CancellationToken cancellation) => node is TypeDeclarationSyntax;

    private static ChartModel? Read(GeneratorAttributeSyntaxContext context, AdditionalRooms files, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol type || ChartDeclaration.Read(type, files, cancellation) is not { } chart)
        {
            return null;
        }

        // A type with several chart attributes is found once for each. Only the first gives a file.
        var first = chart.Attributes[0];
        var isFirst = first.Declaration == context.TargetNode && context.Attributes.Contains(first.Data);
        return isFirst ? chart.ToModel() : null;
    }

    private static void RegisterOutput(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<ChartModel?> models)
    {
        var charts = models
            .Where(static model => model is not null)
            .WithTrackingName("Charts")
            .Select(static (model, _) => new CheckedChart(model!))
            .Combine(context.CompilationProvider)
            .Select(static (input, cancellation) => (Chart: input.Left, UsedSeats: UsedSeats.Of(input.Left, input.Right, cancellation)));
        context.RegisterSourceOutput(charts, static (output, input) => Write(output, input.Chart, input.UsedSeats));
    }

    private static void Write(SourceProductionContext output, CheckedChart chart, EquatableArray<string> usedSeats)
    {
        var code = SourceText.From(ChartEmitter.Emit(chart, usedSeats), Encoding.UTF8);
        output.AddSource(chart.Model.Type.FileName, code);
    }

    private static void RegisterErrors(IncrementalGeneratorInitializationContext context, IncrementalValueProvider<AdditionalRooms> files)
    {
        var compilationToCheck = context
            .ParseOptionsProvider.Combine(context.CompilationProvider)
            .Select(static (input, _) => input.Left.Features.ContainsKey(AnalyzersSkipped) ? input.Right : null);
        context.RegisterSourceOutput(compilationToCheck.Combine(files), static (output, input) => Report(output, input.Left, input.Right));
    }

    private static void Report(SourceProductionContext output, Compilation? compilation, AdditionalRooms files)
    {
        if (compilation is null)
        {
            return;
        }

        var types = compilation
            .GetSymbolsWithName(static _ => true, SymbolFilter.Type, output.CancellationToken)
            .OfType<INamedTypeSymbol>();
        var diagnostics = types.SelectMany(type => ChartDiagnostics.Of(type, files, output.CancellationToken));
        foreach (var error in diagnostics.Where(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error))
        {
            output.ReportDiagnostic(error);
        }
    }
}
