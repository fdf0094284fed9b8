using System.Runtime.CompilerServices;

namespace Sitdown.Core;

// The keys whose values are kept as they were given.

internal class TextKey([CallerMemberName] string name = "") : PropertyKey<string>(name, ValueKind.Text);

/// <summary>The name of a member of a public enum.</summary>
internal sealed class ChoiceKey(string enumName, string[] choices, [CallerMemberName] string name = "") : TextKey(name)
{
    public string EnumName { get; } = enumName;

    public string[] Choices { get; } = choices;

    /// <summary>How many of the choices version 1 of the room file has. The others came with version 2.</summary>
    public int ChoicesInVersion1 { get; init; } = choices.Length;

    public int VersionOf(string choice) => Array.IndexOf(Choices, choice) < ChoicesInVersion1 ? 1 : 2;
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

internal sealed class RichTextKey([CallerMemberName] string name = "") : PropertyKey<RichText>(name, ValueKind.Rich);

internal sealed class ListKey<T>(ValueKind kind, [CallerMemberName] string name = "") : PropertyKey<EquatableArray<T>>(name, kind);
