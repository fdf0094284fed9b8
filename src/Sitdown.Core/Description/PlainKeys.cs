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

/// <summary>Members of a public flags enum, as its <c>ToString</c> writes them: "Front, Back".</summary>
internal sealed class FlagsKey(string enumName, string[] choices, [CallerMemberName] string name = "") : TextKey(name)
{
    public string EnumName { get; } = enumName;

    public string[] Choices { get; } = choices;

    public static string[] Read(string text) => Array.ConvertAll(text.Split(','), flag => flag.Trim());
}

internal sealed class DecimalKey(double least, double most, [CallerMemberName] string name = "")
    : PropertyKey<double>(name, ValueKind.Decimal)
{
    public double Least { get; } = least;

    public double Most { get; } = most;
}

internal sealed class FlagKey([CallerMemberName] string name = "") : PropertyKey<bool>(name, ValueKind.Flag);

internal sealed class PictureKey([CallerMemberName] string name = "") : PropertyKey<Picture>(name, ValueKind.Picture);

/// <summary>A furniture group, which is a description of its own.</summary>
internal sealed class GroupKey([CallerMemberName] string name = "") : PropertyKey<ChartDescription>(name, ValueKind.Group);

internal sealed class RichTextKey([CallerMemberName] string name = "") : PropertyKey<RichText>(name, ValueKind.Rich);

internal sealed class ListKey<T>(ValueKind kind, [CallerMemberName] string name = "") : PropertyKey<EquatableArray<T>>(name, kind);
