using System.Collections.Immutable;
using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Options;
using Microsoft.CodeAnalysis.Tags;
using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes.Completion;
using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;

namespace Sitdown.CodeFixes;

/// <summary>Completes colours, units, papers, dashes, and a chart's own styles, seats, items and tags, inside strings.</summary>
[ExportCompletionProvider(nameof(StringCompletionProvider), LanguageNames.CSharp), Shared]
public sealed class StringCompletionProvider : CompletionProvider
{
    private const string StartKey = "Start";
    private const string LengthKey = "Length";

    // A space or a quote goes on to the next word, and must not choose one.
    private static readonly CompletionItemRules Rules = CompletionItemRules.Default.WithCommitCharacterRules(
        ImmutableArray.Create(CharacterSetModificationRule.Create(CharacterSetModificationKind.Replace))
    );

    /// <inheritdoc/>
    public override bool ShouldTriggerCompletion(SourceText text, int caretPosition, CompletionTrigger trigger, OptionSet options) =>
        trigger.Kind != CompletionTriggerKind.Insertion || trigger.Character == '"' || char.IsLetterOrDigit(trigger.Character);

    /// <inheritdoc/>
    public override async Task ProvideCompletionsAsync(CompletionContext context)
    {
        var cancellation = context.CancellationToken;
        var root = await context.Document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        var token = root?.FindToken(context.Position) ?? default;
        if (ContentOf(token) is not { } content || context.Position < content.Start || context.Position > content.End)
        {
            return;
        }

        var semantics = await context.Document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        var files = AdditionalRooms.Of(context.Document.Project.AnalyzerOptions);
        if (
            semantics is null
            || token.Parent is not LiteralExpressionSyntax literal
            || ChoicesAt(literal, semantics, files, cancellation) is not { } choices
        )
        {
            return;
        }

        var text = await context.Document.GetTextAsync(cancellation).ConfigureAwait(false);
        var word = WordAt(text, context.Position, content, choices.Separators);
        var place = ImmutableDictionary<string, string>
            .Empty.Add(StartKey, MessageText.Number(word.Start))
            .Add(LengthKey, MessageText.Number(word.Length));
        var words = choices.For(text.ToString(word)).Where(choice => choice.Length > 0);
        context.AddItems(words.Select((choice, index) => ItemOf(choice, index, place)));
    }

    /// <inheritdoc/>
    public override Task<CompletionChange> GetChangeAsync(
        Document document,
        CompletionItem item,
        char? commitKey,
        CancellationToken cancellationToken
    )
    {
        var word = new TextSpan(Number(StartKey), Number(LengthKey));
        return Task.FromResult(CompletionChange.Create(new TextChange(word, item.DisplayText)));

        int Number(string key) => int.Parse(item.Properties[key], CultureInfo.InvariantCulture);
    }

    private static CompletionItem ItemOf(string word, int index, ImmutableDictionary<string, string> place) =>
        CompletionItem.Create(
            Literals.Escape(word),
            sortText: MessageText.Text($"{index:D6}"),
            properties: place,
            tags: ImmutableArray.Create(WellKnownTags.Constant),
            rules: Rules
        );

    /// <summary>What lies between the quotes of a regular string, or null for any other token.</summary>
    private static TextSpan? ContentOf(SyntaxToken token)
    {
        if (!token.IsKind(SyntaxKind.StringLiteralToken) || !StringLiterals.IsRegular(token))
        {
            return null;
        }

        var isClosed = token.Text.Length > 1 && token.Text[token.Text.Length - 1] == '"';
        return TextSpan.FromBounds(token.SpanStart + 1, token.Span.End - (isClosed ? 1 : 0));
    }

    private static TextSpan WordAt(SourceText text, int caret, TextSpan content, string separators)
    {
        var start = caret;
        while (start > content.Start && separators.IndexOf(text[start - 1]) < 0)
        {
            start--;
        }

        var end = caret;
        while (end < content.End && separators.IndexOf(text[end]) < 0)
        {
            end++;
        }

        return TextSpan.FromBounds(start, end);
    }

    private static Choices? ChoicesAt(
        LiteralExpressionSyntax literal,
        SemanticModel semantics,
        AdditionalRooms files,
        CancellationToken cancellation
    )
    {
        if (literal.FirstAncestorOrSelf<AttributeArgumentSyntax>() is not { } argument)
        {
            return new CallChoices(semantics, files, cancellation).Of(literal);
        }

        var declaration = argument.FirstAncestorOrSelf<MemberDeclarationSyntax>() as TypeDeclarationSyntax;
        if (declaration is null || semantics.GetDeclaredSymbol(declaration, cancellation) is not { } type)
        {
            return null;
        }

        var attributes = ChartDeclaration.AttributesOf(type, cancellation);
        var owner = attributes.Find(attribute => attribute.Arguments.Contains(argument));
        var chart = ChartDeclaration.Read(type, attributes, files, cancellation);
        var element = chart?.Attributes.ToList().FindIndex(attribute => attribute.Syntax == owner?.Syntax) ?? -1;
        return Choices.Of(owner?.KeyOf(argument), chart?.Description, element);
    }
}
