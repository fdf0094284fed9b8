using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

/// <summary>Every offer is applied to the source of random layouts, and the result is compiled.</summary>
public sealed class RandomFixTests : IDisposable
{
    private readonly Editor _editor = new();

    public void Dispose() => _editor.Dispose();

    [Fact]
    public async Task After_any_layout_fix_that_item_and_those_before_it_have_no_new_error()
    {
        var (_, build) = Layouts(seed: 11, withNames: true);
        var offers = new List<(string Key, string Source, int Line)>();
        var provider = new LayoutFixProvider();
        foreach (var errors in build.Diagnostics.Where(IsOfLayout).GroupBy(error => error.Location.SourceTree!))
        {
            var document = _editor.Open(errors.Key.ToString());
            foreach (var error in errors)
            {
                var actions = new List<CodeAction>();
                await provider.RegisterCodeFixesAsync(new CodeFixContext(document, error, (action, _) => actions.Add(action), default));
                Assert.True(
                    actions.Count > 0 || errors.Key.ToString().Split('\n')[0].Contains("Rows", StringComparison.Ordinal),
                    $"No fix for {error} in\n{errors.Key}"
                );
                foreach (var action in actions)
                {
                    offers.Add((action.EquivalenceKey!, await Editor.ApplyAsync(action, document), LineOf(error)));
                }
            }
        }

        var after = Compile(offers.Select(offer => offer.Source));

        Assert.DoesNotContain(after.Ids, id => id.StartsWith("CS", StringComparison.Ordinal));
        var left = after.Diagnostics.Where(IsOfLayout).ToLookup(error => error.Location.SourceTree!.FilePath, LineOf);
        foreach (var (index, offer) in offers.Index())
        {
            // Items with a position are placed first, so mending one of them may bring any other fault to light.
            var wasPinned = offer.Source.Split('\n')[offer.Line].Contains("Column =", StringComparison.Ordinal);
            Assert.True(
                left[$"File{index}.cs"].All(line => wasPinned ? line != offer.Line : line > offer.Line),
                $"{offer.Key} at line {offer.Line} left an error in\n{offer.Source}"
            );
        }

        Assert.Equal(
            ["Columns", "MoveToFree", "MoveToNextRow", "Rows", "Shorten"],
            offers.Select(offer => offer.Key).Distinct().Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public async Task A_refactoring_leaves_every_seat_and_every_line_of_the_map_as_it_was()
    {
        var (sources, build) = Layouts(seed: 12, withNames: false);
        var faulty = build
            .Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Select(error => error.Location.SourceTree!.ToString())
            .ToHashSet();
        var offers = new List<(string Key, string Before, string After)>();
        foreach (var source in sources.Where(source => !faulty.Contains(source)))
        {
            var (document, actions) = (_editor.Open(source), new List<CodeAction>());
            await new ChartRefactoringProvider().ComputeRefactoringsAsync(
                new CodeRefactoringContext(document, new(source.Length - 2, 0), actions.Add, default)
            );
            Assert.Contains(actions, action => action.EquivalenceKey == "FloorPlan");
            foreach (var action in actions)
            {
                offers.Add((action.EquivalenceKey!, source, await Editor.ApplyAsync(action, document)));
            }
        }

        var (before, after) = (Compile(offers.Select(offer => offer.Before)), Compile(offers.Select(offer => offer.After)));

        Assert.InRange(offers.Count, 100, int.MaxValue);
        Assert.All(Enumerable.Range(0, offers.Count), index =>
            Assert.Equal(Describe(before.Chart($"N{index}.Lab")), Describe(after.Chart($"N{index}.Lab")))
        );

        static string Describe(SeatingChart chart) =>
            chart + string.Concat(chart.Seats.Select(seat => (seat.Label, seat.Column, seat.Row)));
    }

    private static (List<string> Sources, Build Build) Layouts(int seed, bool withNames)
    {
        var random = new Random(seed);
        var build = Compile(Enumerable.Range(0, 200).Select(_ => new RandomLayout(random, withNames).Declare("Lab")));
        return ([.. build.Input.SyntaxTrees.SkipLast(1).Select(tree => tree.ToString())], build);
    }

    /// <summary>Gives each source a namespace of its own, on its first line.</summary>
    private static Build Compile(IEnumerable<string> sources) =>
        UserProject
            .Of([.. sources.Select((source, index) => $"namespace N{index}; {source[source.IndexOf('[', StringComparison.Ordinal)..]}")])
            .Build();

    private static bool IsOfLayout(Diagnostic diagnostic) => diagnostic.Id is "SIT001" or "SIT002" or "SIT003";

    private static int LineOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line;
}
