using System.Runtime.CompilerServices;
using Sitdown.Core;

namespace Sitdown.Rules;

/// <summary>One argument of a rule.</summary>
/// <param name="Key">The parameter's name, which is its key in a plan file.</param>
/// <param name="Value">What a plan file holds, or null if it is left out there.</param>
/// <param name="Shown">What a message shows, or null if it is left out there.</param>
internal sealed record RuleArgument(string Key, JsonTree? Value, string? Shown)
{
    /// <summary>Stands for a rule's people in its text. No quoted value holds a line feed.</summary>
    public const string PeopleSlot = "\n";

    public const string FunctionKey = "function";
    public const string PlansKey = "plans";

    /// <summary>The people whom the rule names.</summary>
    public static RuleArgument Named { get; } = new("people", null, PeopleSlot);

    public static RuleArgument Function { get; } = new(FunctionKey, true, "a function");

    public static RuleArgument Condition { get; } = new(FunctionKey, true, null);

    public static RuleArgument Quoted(string text, [CallerArgumentExpression(nameof(text))] string key = "")
    {
        ArgumentNullException.ThrowIfNull(text, key);
        return new RuleArgument(key, text, MessageText.Quote(text));
    }

    public static RuleArgument Quoted(string[] texts, [CallerArgumentExpression(nameof(texts))] string key = "")
    {
        ArgumentNullException.ThrowIfNull(texts, key);
        var each = Array.ConvertAll(texts, text => Quoted(text, key));
        return new RuleArgument(key, new JsonList(each.Select(text => text.Value!)), string.Join(", ", each.Select(text => text.Shown)));
    }

    public static RuleArgument Optional(string? text, [CallerArgumentExpression(nameof(text))] string key = "") =>
        text is null ? new(key, null, null) : new(key, text, $"{key}: {MessageText.Quote(text)}");

    public static RuleArgument Optional(bool flag, [CallerArgumentExpression(nameof(flag))] string key = "") =>
        flag ? new(key, true, $"{key}: true") : new(key, null, null);

    public static RuleArgument Number(double number, [CallerArgumentExpression(nameof(number))] string key = "") =>
        new(key, number, MessageText.Number(number));

    public static RuleArgument Plans(int count) => new(PlansKey, count, MessageText.Count(count, "plan"));
}
