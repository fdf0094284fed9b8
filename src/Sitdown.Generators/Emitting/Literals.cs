using System.Globalization;
using System.Text;
using Sitdown.Core;

namespace Sitdown.Generators.Emitting;

/// <summary>Writes values as C#. A user's text reaches generated code only through here.</summary>
internal static class Literals
{
    /// <summary>The start of the full name of each public type.</summary>
    public const string Library = "global::Sitdown.";

    public static string Of(string text) => "\"" + Escape(text) + "\"";

    public static string Of(RichText text)
    {
        var code = text.IsItalic ? $"{Library}ChartText.Italic({Of(text.Text)})" : Of(text.Text);
        return text.IsBold ? $"{Library}ChartText.Bold({code})" : code;
    }

    /// <summary>The value of a property. A list that goes to a <c>params</c> parameter has no brackets.</summary>
    public static string Of(Property property) =>
        property switch
        {
            Property<string> sign when sign.Key == LegendKeys.Sign => $"'{sign.Value}'",
            Property<string> { Key: ChoiceKey key } choice => $"{Library}{key.EnumName}.{choice.Value}",
            Property<string> { Key: FlagsKey key } flags => Flags(key, flags.Value),
            Property<string> text => Of(text.Value),
            Property<int> number => MessageText.Number(number.Value),
            Property<double> number => ExactNumber.Format(number.Value),
            Property<bool> flag => flag.Value ? "true" : "false",
            Property<Picture> picture => Of(picture.Value),
            Property<RichText> rich => Of(rich.Value),
            Property<EquatableArray<string>> texts => $"[{string.Join(", ", texts.Value.Select(Of))}]",
            Property<EquatableArray<int>> numbers => string.Join(", ", numbers.Value.Select(MessageText.Number)),
            Property<EquatableArray<RichText>> names => Of(names.Value),

            // One empty list alone would be taken for the list of tables.
            Property<EquatableArray<EquatableArray<RichText>>> { Value: [{ Count: 0 }] } => "[[]]",
            Property<EquatableArray<EquatableArray<RichText>>> tables => string.Join(", ", tables.Value.Select(names => $"[{Of(names)}]")),
            _ => throw new ArgumentException("The schema has no such kind of value.", nameof(property)),
        };

    /// <summary>Text as the inside of a regular string literal. What cannot be seen is escaped too, so the code reads as it runs.</summary>
    public static string Escape(string text)
    {
        var code = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                code.Append(text, i, 2);
                i++;
            }
            else if (EscapeOf(text[i]) is { } escape)
            {
                code.Append(escape);
            }
            else
            {
                code.Append(text[i]);
            }
        }

        return code.ToString();
    }

    /// <summary>One line of text as the content of a doc comment.</summary>
    public static string Xml(string line) => line.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static string Of(EquatableArray<RichText> names) => string.Join(", ", names.Select(Of));

    private static string Of(Picture picture) =>
        $"{Library}ChartImage.FromBytes(global::System.Convert.FromBase64String({Of(Convert.ToBase64String(picture.ToBytes()))}))";

    private static string Flags(FlagsKey key, string text) =>
        string.Join(" | ", FlagsKey.Read(text).Select(flag => $"{Library}{key.EnumName}.{flag}"));

    private static string? EscapeOf(char letter) =>
        letter switch
        {
            '"' => "\\\"",
            '\\' => "\\\\",
            '\n' => "\\n",
            '\r' => "\\r",
            '\t' => "\\t",
            _ when IsInvisible(letter) => MessageText.Text($"\\u{(int)letter:X4}"),
            _ => null,
        };

    private static bool IsInvisible(char letter) =>
        char.GetUnicodeCategory(letter)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.Surrogate
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.OtherNotAssigned;
}
