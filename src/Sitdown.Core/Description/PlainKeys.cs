using System.Runtime.CompilerServices;

namespace Sitdown.Core;

// The keys whose values are kept as they were given.

internal class TextKey([CallerMemberName] string name = "") : PropertyKey<string>(name, ValueKind.Text);

/// <summary>The name of a member of a public enum.</summary>
internal sealed class ChoiceKey(string enumName, string[] choices, [CallerMemberName] string name = "") : TextKey(name)
{
    public string EnumName { get; } = enumName;

    public string[] Choices { get; } = choices;
}

internal sealed class NumberKey(int least, int most, [CallerMemberName] string name = "") : PropertyKey<int>(name, ValueKind.Number)
{
    public int Least { get; } = least;

    public int Most { get; } = most;
}

internal sealed class FlagKey([CallerMemberName] string name = "") : PropertyKey<bool>(name, ValueKind.Flag);

internal sealed class RichTextKey([CallerMemberName] string name = "") : PropertyKey<RichText>(name, ValueKind.Rich);

internal sealed class ListKey<T>(ValueKind kind, [CallerMemberName] string name = "") : PropertyKey<EquatableArray<T>>(name, kind);
