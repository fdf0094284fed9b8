namespace Sitdown.Core;

/// <summary>What is wrong with a value that is written as a string.</summary>
/// <param name="Id">The diagnostic id.</param>
/// <param name="Message">What is wrong and how to fix it, with no closing full stop.</param>
/// <param name="Word">The part of the string that is wrong.</param>
/// <param name="Suggestion">Text to put in place of that part.</param>
internal sealed record ValueDiagnostic(string Id, string Message, Word Word, string? Suggestion = null)
{
    /// <summary>"'x' is not a colour", followed by the suggestion if there is one, or else by the advice.</summary>
    public static ValueDiagnostic NotA(string id, string noun, Word word, string? suggestion, string advice) =>
        new(id, $"{MessageText.Quote(word.Text)} is not {noun}; {Spelling.Offer(suggestion, advice)}", word, suggestion);
}
