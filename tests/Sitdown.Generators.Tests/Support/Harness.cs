using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Sitdown.CodeFixes;
using Sitdown.Generators.Diagnostics;

namespace Sitdown.Generators.Tests;

/// <summary>
/// Sets up the tests of Microsoft.CodeAnalysis.Testing. In their sources, <c>{|SIT001:…|}</c> marks where a diagnostic is expected.
/// </summary>
internal static class Harness
{
    private const string Usings = "global using Sitdown;";

    public static CSharpAnalyzerTest<ChartAnalyzer, DefaultVerifier> Analyzer(string source) =>
        Prepare(new CSharpAnalyzerTest<ChartAnalyzer, DefaultVerifier> { TestCode = source });

    /// <summary>Expects one diagnostic, with this message, at the span that is marked <c>{|#0:…|}</c>.</summary>
    public static Task ExpectAsync(string source, string id, string message)
    {
        var test = Analyzer(source);
        var rule = new ChartAnalyzer().SupportedDiagnostics.Single(known => known.Id == id);
        var expected = new DiagnosticResult(id, rule.DefaultSeverity).WithLocation(0).WithArguments(message);
        test.ExpectedDiagnostics.Add(source.Contains("{|#1:", StringComparison.Ordinal) ? expected.WithLocation(1) : expected);
        return test.RunAsync();
    }

    public static CSharpCodeFixTest<ChartAnalyzer, TFix, DefaultVerifier> Fix<TFix>(string before, string after, string? key = null)
        where TFix : CodeFixProvider, new()
    {
        var test = Prepare(
            new FixTest<TFix>
            {
                TestCode = before,
                FixedCode = after,
                CodeActionEquivalenceKey = key,
            }
        );
        test.FixedState.Sources.Add(Usings);
        test.FixedState.MarkupHandling = MarkupMode.Allow;
        test.CodeFixTestBehaviors = new TFix().GetFixAllProvider() is null ? CodeFixTestBehaviors.SkipFixAllCheck : default;
        return test;
    }

    /// <summary>Refactors at <c>$$</c>. With no <paramref name="after"/>, expects no such offer.</summary>
    public static Task RefactorAsync(string key, string before, string? after = null)
    {
        var test = Prepare(
            new CSharpCodeRefactoringTest<ChartRefactoringProvider, DefaultVerifier>
            {
                TestCode = before,
                FixedCode = after ?? before,
                CodeActionEquivalenceKey = key,
            }
        );
        test.FixedState.Sources.Add(Usings);
        return test.RunAsync();
    }

    public static T Prepare<T>(T test)
        where T : AnalyzerTest<DefaultVerifier>
    {
        // A framework with no package, so that the test library downloads nothing.
        test.ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        test.TestState.AdditionalReferences.AddRange(UserProject.References);
        test.TestState.Sources.Add(Usings);
        test.SolutionTransforms.Add(
            (solution, project) =>
                solution.WithProjectParseOptions(project, new CSharpParseOptions(LanguageVersion.CSharp12, DocumentationMode.Diagnose))
        );
        return test;
    }

    /// <summary>In an editor, the suggestions that keep the meaning come from a provider of their own.</summary>
    private sealed class FixTest<TFix> : CSharpCodeFixTest<ChartAnalyzer, TFix, DefaultVerifier>
        where TFix : CodeFixProvider, new()
    {
        protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() => [new TFix(), new RespellingFixProvider()];
    }
}
