using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Sitdown.Architecture.Tests;

public class StyleTests
{
    [Fact]
    public void No_ternary_holds_another()
    {
        var files = Codebase.SourceFiles(Repo.PathOf("src")).ToList();
        var nested = files.SelectMany(NestedTernaries).ToList();

        Assert.NotEmpty(files);
        Assert.True(nested.Count == 0, "Use 'if' or a named value in place of these nested ternaries:\n" + string.Join('\n', nested));
    }

    private static IEnumerable<string> NestedTernaries(string file)
    {
        var tree = CSharpSyntaxTree.ParseText(File.ReadAllText(file));
        return from ternary in tree.GetRoot().DescendantNodes().OfType<ConditionalExpressionSyntax>()
            where ternary.DescendantNodes(node => node is not StatementSyntax).OfType<ConditionalExpressionSyntax>().Any()
            select $"{Path.GetRelativePath(Repo.Root, file)}:{tree.GetLineSpan(ternary.Span).StartLinePosition.Line + 1}";
    }
}
