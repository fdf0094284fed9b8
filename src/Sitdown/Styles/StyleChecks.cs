using Sitdown.Core;
using Sitdown.Diagnostics;

namespace Sitdown.Styles;

/// <summary>Checks a style when it is given, so that the error comes from the line that is wrong and not from the render.</summary>
internal static class StyleChecks
{
    public static Element ToElement(this TextStyle style) => style.Values.AddTo(new Element(ElementKind.TextStyle)).Checked();

    public static Element ToElement(this BlockStyle style) => style.Values.AddTo(new Element(ElementKind.BlockStyle)).Checked();

    public static TextStyle ToTextStyle(this Element element) => new() { Values = OptionValues.From(element) };

    public static TextStyle Over(this TextStyle style, TextStyle? beneath) =>
        beneath is null ? style : new TextStyle { Values = style.Values.Over(beneath.Values) };

    public static TextStyle Checked(this TextStyle style)
    {
        style.ToElement();
        return style;
    }

    public static Length Checked(this ChartLength length, LengthRule rule, string property)
    {
        // Few lengths are wrong, and only a message needs their text.
        if (rule.Check(length.Value, new Word("", 0)) is not null)
        {
            SeatingChartException.ThrowIf(rule.Check(length.Value, new Word(length.ToString(), 0)), property);
        }

        return length.Value;
    }

    public static BlockStyle Checked(this BlockStyle style)
    {
        style.ToElement();
        return style;
    }
}
