using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Sitdown.Generators.Reading;

/// <summary>
/// Reads the strings of an attribute. C# copies the line breaks of the source file into a raw or verbatim string,
/// but a chart must be the same whether Git checks that file out with LF or with CRLF.
/// </summary>
internal static class StringLiterals
{
    /// <summary>
    /// The value of a string expression, with LF for each CRLF. A CRLF that the expression itself writes with escapes is kept.
    /// A constant's source may be out of reach, so from the first constant on, every CRLF is replaced.
    /// </summary>
    public static string WithLineFeeds(string value, ExpressionSyntax? expression)
    {
        var result = new StringBuilder(value.Length);
        var read = 0;
        foreach (var literal in Leading(expression))
        {
            result.Append(ValueOf(literal));
            read += literal.ValueText.Length;
        }

        var rest = value.Substring(Math.Min(read, value.Length));
        return result.Append(ToLineFeeds(rest)).ToString();
    }

    public static string ValueOf(SyntaxToken literal) => IsRegular(literal) ? literal.ValueText : ToLineFeeds(literal.ValueText);

    /// <summary>Whether a literal is of the kind that has escapes and no line breaks.</summary>
    public static bool IsRegular(SyntaxToken literal) =>
        literal.IsKind(SyntaxKind.StringLiteralToken) && !literal.IsVerbatimStringLiteral();

    /// <summary>The literals of a concatenation, up to its first other operand. A loop, since a plan may have very many lines.</summary>
    public static IEnumerable<SyntaxToken> Leading(ExpressionSyntax? expression)
    {
        var pending = new Stack<ExpressionSyntax?>([expression]);
        while (pending.Count > 0)
        {
            switch (pending.Pop())
            {
                case ParenthesizedExpressionSyntax parenthesized:
                    pending.Push(parenthesized.Expression);
                    break;
                case BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression):
                    pending.Push(sum.Right);
                    pending.Push(sum.Left);
                    break;
                case LiteralExpressionSyntax { Token: { Value: string, ContainsDiagnostics: false } literal }:
                    yield return literal;
                    break;
                default:
                    yield break;
            }
        }
    }

    private static string ToLineFeeds(string text) => text.Replace("\r\n", "\n");
}
