using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

/// <summary><c>dotnet format</c> gives a provider the diagnostics of every id, and may ask for Fix All with no kind of change chosen.</summary>
public class CommandLineFixTests
{
    private const string Source = """
        [FreeSeatingChart(Columns = 1, Gutter = "4"), HTable("Ada", "Bo")] partial class Lab;
        [SeatingChart, Row("King, Jr.")] class Hall;
        """;

    [Theory]
    [InlineData(typeof(LayoutFixProvider), "SIT001", "Columns = 1", "Columns = 2")]
    [InlineData(typeof(SuggestionFixProvider), "SIT004", "\"4\"", "\"4pt\"")]
    [InlineData(typeof(PartialFixProvider), "SIT016", "class Hall", "partial class Hall")]
    [InlineData(typeof(CommaFixProvider), "SIT024", "King,", @"King\\,")]
    public async Task A_provider_mends_its_own_diagnostics_and_ignores_the_others(Type type, string id, string before, string after)
    {
        using var editor = new Editor();
        var (document, provider) = (editor.Open(Source), (CodeFixProvider)Activator.CreateInstance(type)!);
        var diagnostics = UserProject.Of(Source).Build().Diagnostics;
        var offers = new List<CodeAction>();
        foreach (var other in diagnostics.Where(diagnostic => diagnostic.Id != id))
        {
            await provider.RegisterCodeFixesAsync(new CodeFixContext(document, other, (action, _) => offers.Add(action), default));
        }

        var all = await provider
            .GetFixAllProvider()!
            .GetFixAsync(
                new FixAllContext(document, provider, FixAllScope.Document, null, [id], new GivenDiagnostics(diagnostics), default)
            );

        Assert.Empty(offers);
        Assert.Equal(Source.Replace(before, after, StringComparison.Ordinal), await Editor.ApplyAsync(all!, document));
    }
}
