namespace Sitdown.Core;

/// <summary>The properties that only a legend has. Its others are among the <see cref="ItemKeys"/>.</summary>
internal static class LegendKeys
{
    public static readonly KeyTable All = new(ElementKind.Legend);

    public static readonly TextKey Sign = All.Add(
        new TextKey
        {
            IsArgument = true,
            IsRequired = true,
            Check = CheckSign,
        }
    );
    public static readonly RichTextKey Fixture = All.Add(new RichTextKey());
    public static readonly FlagKey Round = All.Add(new FlagKey());

    private static ValueDiagnostic? CheckSign(string text)
    {
        if (text.Length == 1 && char.IsLetterOrDigit(text[0]))
        {
            return null;
        }

        const string Advice = "a legend explains one of those in the plan";
        return ValueDiagnostic.NotA(DiagnosticId.BadLegend, "a letter or a digit", new Word(text, 0), null, Advice);
    }
}
