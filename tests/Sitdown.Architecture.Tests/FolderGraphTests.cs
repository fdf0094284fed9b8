using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Sitdown.Architecture.Tests;

/// <summary>Shows that the check for cycles finds them, on small made-up projects.</summary>
public class FolderGraphTests
{
    [Fact]
    public void A_cycle_within_one_namespace_is_printed_with_a_use_for_each_edge()
    {
        var cycles = Cycles(("A/X.cs", "class X { Y y; }"), ("B/Y.cs", "class Y { X x; }"));

        Assert.Equal(["A -> B -> A\n    A/X.cs:1 uses Y (B/Y.cs)\n    B/Y.cs:1 uses X (A/X.cs)"], cycles);
    }

    [Fact]
    public void A_subfolder_is_a_folder_of_its_own()
    {
        var cycles = Cycles(("A/X.cs", "class X { Y y; }"), ("A/B/Y.cs", "class Y { X x; }"));

        Assert.StartsWith("A -> A/B -> A\n", Assert.Single(cycles));
    }

    [Fact]
    public void Top_level_folders_are_checked_with_their_subfolders_folded_in()
    {
        var cycles = Cycles(("A/X.cs", "class X { Y y; }"), ("B/Y.cs", "class Y { Z z; }"), ("A/C/Z.cs", "class Z;"));

        Assert.StartsWith("A -> B -> A\n", Assert.Single(cycles));
    }

    [Theory]
    [InlineData("class Y { X x; }", 0)]
    [InlineData("class Y { int F(X x) => x.Main; }", 0)]
    [InlineData("class Y { object F(X x) => x.Part; }", 1)]
    [InlineData("class Y { object F(X x) => x[0]; }", 1)]
    [InlineData("class Y { object F(X x) => -x; }", 1)]
    [InlineData("class Y { X F() => new(1); }", 1)]
    public void A_member_of_a_partial_type_counts_towards_its_own_file(string user, int cycles)
    {
        var part = "partial class X { public X(int n) { } public Y Part; public Y this[int i] => null; ";
        var negation = "public static Y operator -(X x) => null; }";

        var found = Cycles(("C/X.Part.cs", part + negation), ("A/X.cs", "partial class X { public int Main; }"), ("B/Y.cs", user));

        Assert.Equal(cycles, found.Count);
    }

    [Fact]
    public void Generated_code_counts_towards_the_type_that_it_adds_to()
    {
        var cycles = Cycles(
            ("A/X.cs", "partial class X;"),
            (null, "partial class X { public Y Generated; }"),
            ("B/Y.cs", "class Y { object F(X x) => x.Generated; }")
        );

        Assert.StartsWith("A -> B -> A\n", Assert.Single(cycles));
    }

    [Fact]
    public void What_the_compiler_adds_to_a_type_counts_towards_its_main_file()
    {
        var cycles = Cycles(
            ("C/X.Part.cs", "partial record X { Y y; }"),
            ("A/X.cs", "partial record X;"),
            ("B/Y.cs", "class Y { bool F(X x) => x != new X(); }")
        );

        Assert.Empty(cycles);
    }

    [Fact]
    public void An_unresolved_name_is_an_error()
    {
        Assert.Contains("CS0246", Assert.Single(Project(("A/X.cs", "class X { Missing m; }")).Errors()));
    }

    private static List<string> Cycles(params (string? Path, string Source)[] files)
    {
        var project = Project(files);
        Assert.Empty(project.Errors());
        return FolderGraph.Cycles(new SymbolUseFinder(project).FindAll());
    }

    /// <summary>A file with no path is a generated one.</summary>
    private static SourceProject Project(params (string? Path, string Source)[] files)
    {
        var trees = files.Select(file => (Tree: CSharpSyntaxTree.ParseText(file.Source), file.Path)).ToList();
        var compilation = CSharpCompilation.Create(
            "Example",
            trees.Select(file => file.Tree),
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
        );
        return new SourceProject(
            compilation,
            trees.Where(file => file.Path is not null).ToDictionary(file => file.Tree, file => file.Path!)
        );
    }
}
