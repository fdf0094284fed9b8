using Sitdown.Core;

namespace Sitdown.Rules;

/// <summary>A rule as it was written, for messages and for the plan file.</summary>
/// <param name="name">The method that makes it.</param>
/// <param name="arguments">Its arguments.</param>
internal sealed class RuleCall(string name, params RuleArgument[] arguments)
{
    public string Name => name;

    public RuleArgument[] Arguments => arguments;

    /// <summary>The call, with <see cref="RuleArgument.PeopleSlot"/> where its people go.</summary>
    public string Text { get; init; } = $"{name}({string.Join(", ", arguments.Select(argument => argument.Shown).OfType<string>())})";

    public bool HasFunction => Array.Exists(arguments, argument => argument.Key == RuleArgument.FunctionKey);

    public bool LooksBack => Array.Exists(arguments, argument => argument.Key == RuleArgument.PlansKey);

    /// <summary>The columns that it names.</summary>
    public IEnumerable<string> Columns =>
        arguments
            .Where(argument => argument.Key is "column" or "columns")
            .SelectMany(argument => (argument.Value as JsonList)?.Items ?? [argument.Value!])
            .Select(column => column.AsText("a column"));
}
