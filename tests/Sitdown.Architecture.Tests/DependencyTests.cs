using Microsoft.CodeAnalysis;

namespace Sitdown.Architecture.Tests;

public class DependencyTests(Codebase codebase) : IClassFixture<Codebase>
{
    /// <summary>Every project but those whose source is all in one folder, which can have no cycle.</summary>
    public static TheoryData<string> Projects()
    {
        var projects =
            from area in new[] { "src", "tests", "samples" }
            from folder in Directory.GetDirectories(Repo.PathOf(area))
            where Directory.GetFiles(folder, "*.csproj").Length > 0
            where area == "src" || Codebase.SourceFiles(folder).DistinctBy(Path.GetDirectoryName).Count() > 1
            select $"{area}/{Path.GetFileName(folder)}";
        return [.. projects];
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_form_a_cycle(string project)
    {
        AssertNone(FolderGraph.Cycles(codebase.UsesIn(project)));
    }

    [Theory]
    [InlineData("Layout", "Export")]
    [InlineData("Layout", "Json")]
    [InlineData("Layout", "Core/Json")]
    [InlineData("Export", "Charts")]
    public void Layout_knows_no_file_format_and_export_knows_no_chart(string folder, string forbidden)
    {
        AssertNone(UsesIn("src/Sitdown", folder).Where(use => use.IsDeclaredIn(forbidden)));
    }

    [Theory]
    [InlineData("Search")]
    [InlineData("Rules")]
    [InlineData("Venues")]
    [InlineData("Plans")]
    public void The_planner_reads_no_grid_cells(string folder)
    {
        var fromSitdown = UsesIn("src/Sitdown.Planning", folder).Where(use => use.Symbol.ContainingAssembly.Name == "Sitdown");

        AssertNone(fromSitdown.Where(IsAboutCells));
    }

    private static bool IsAboutCells(SymbolUse use)
    {
        return use.Type.Name is "Cells" or "Placement" or "RoomItem" || use.Symbol.Name is "Cells" or "Column" or "Row" or "Placement";
    }

    [Fact]
    public void Printouts_use_only_the_public_API_of_Sitdown()
    {
        var fromSitdown = UsesIn("src/Sitdown.Planning", "Printouts").FindAll(use => use.Type.ContainingAssembly.Name == "Sitdown");

        Assert.Contains(fromSitdown, use => use.Type.Name == "ChartCanvas");
        AssertNone(fromSitdown.Where(use => !IsPublic(use.Type) || !IsPublic(use.Symbol)));
    }

    [Fact]
    public void Exams_use_only_the_public_API_of_Sitdown_and_of_the_planner()
    {
        // The generator of regular expressions writes file-local types for the folder's own patterns.
        var ofOthers = UsesIn("src/Sitdown.Planning", "Exams").FindAll(use => !use.IsDeclaredIn("Exams") && !use.Type.IsFileLocal);

        Assert.Contains(ofOthers, use => use.Type.Name == "SeatingPlan");
        AssertNone(ofOthers.Where(use => !IsPublic(use.Type) || !IsPublic(use.Symbol)));
    }

    /// <summary>A user's derived type can call what is protected.</summary>
    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected;

    [Theory]
    [InlineData("Layout")]
    [InlineData("Documents")]
    [InlineData("Printing")]
    [InlineData("StyleSheets")]
    public void The_layout_reads_no_grid_cells(string folder)
    {
        AssertNone(UsesIn("src/Sitdown", folder).Where(use => use.Type.Name is "Cells" or "Placement" or "RoomItem" or "RoomSeat"));
    }

    private List<SymbolUse> UsesIn(string project, string folder)
    {
        var uses = codebase.UsesIn(project).FindAll(use => use.IsIn(folder));
        Assert.NotEmpty(uses);
        return uses;
    }

    /// <summary>Unlike Assert.Empty, prints every item whole.</summary>
    private static void AssertNone(IEnumerable<object> violations)
    {
        var message = string.Join('\n', violations);
        Assert.True(message == "", message);
    }
}
