using Sitdown.Core;
using Sitdown.Diagnostics;

namespace Sitdown.Styles;

/// <summary>Checks a style when it is given, so that the error comes from the line that is wrong and not from the render.</summary>
internal static class StyleChecks
{
    public static Element ToElement(this TextStyle style) => style.AddTo(new(ElementKind.TextStyle)).Element.Checked();

    public static Element ToElement(this BlockStyle style) => style.AddTo(new(ElementKind.BlockStyle)).Element.Checked();

    public static Element ToElement(this PageSetup page)
    {
        ArgumentNullException.ThrowIfNull(page);
        return page.AddTo(new(ElementKind.Page)).Element.Checked();
    }

    public static TextStyle Checked(this TextStyle style)
    {
        style.ToElement();
        return style;
    }

    public static BlockStyle Checked(this BlockStyle style)
    {
        style.ToElement();
        return style;
    }
}
