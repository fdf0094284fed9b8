using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Reporting;

/// <summary>
/// The value of a string, and the expression that gives it. Only a literal is edited, since other code may use a constant.
/// </summary>
internal sealed record WrittenString(string Text, ExpressionSyntax Expression)
{
    /// <summary>The place of a word, or else of the whole expression.</summary>
    public Location Locate(Word? word = null)
    {
        var span = word is { Text.Length: > 0 } part ? StringSpans.Of(part, Expression) : null;
        return Location.Create(Expression.SyntaxTree, span ?? Expression.Span);
    }

    /// <summary>The fix that takes a suggestion for a word, or for the whole string.</summary>
    public SourceEdit? ChangeTo(string? suggestion, Word? word = null)
    {
        if (suggestion is null || Edit($"Change to {MessageText.Quote(suggestion)}", suggestion, word) is not { } edit)
        {
            return null;
        }

        return edit with
        {
            KeepsMeaning = Respelling.KeepsMeaning(word?.Text ?? Text, suggestion),
        };
    }

    public SourceEdit? Edit(string title, string replacement, Word? word = null) =>
        Replace(word, replacement) is { } change ? new SourceEdit(title, change) : null;

    /// <summary>The fix that writes other code in place of a literal.</summary>
    public SourceEdit? Rewrite(string title, string code) =>
        Expression is LiteralExpressionSyntax ? new SourceEdit(title, new TextChange(Expression.Span, code)) : null;

    /// <summary>Replaces a word, or all of the string.</summary>
    public TextChange? Replace(Word? word, string replacement)
    {
        if (word is { } part && ReplaceInPlace(part, replacement) is { } change)
        {
            return change;
        }

        if (Expression is not LiteralExpressionSyntax)
        {
            return null;
        }

        return new TextChange(Expression.Span, Literals.Of(word?.ReplaceIn(Text, replacement) ?? replacement));
    }

    /// <summary>Null if the word is in no literal, or if that kind of literal cannot be trusted to hold the replacement.</summary>
    private TextChange? ReplaceInPlace(Word word, string replacement)
    {
        if (word.Text.Length == 0 || StringSpans.Of(word, Expression) is not { } span)
        {
            return null;
        }

        var literal = Expression.FindToken(span.Start);
        if (StringLiterals.IsRegular(literal))
        {
            return new TextChange(span, Literals.Escape(replacement));
        }

        if (literal.IsVerbatimStringLiteral() && !replacement.Any(char.IsControl))
        {
            return new TextChange(span, replacement.Replace("\"", "\"\""));
        }

        var needsEscapes = replacement.Any(letter => letter == '"' || char.IsControl(letter));
        return needsEscapes ? null : new TextChange(span, replacement);
    }
}
