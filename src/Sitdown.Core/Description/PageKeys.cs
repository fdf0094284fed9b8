namespace Sitdown.Core;

/// <summary>The properties of a page.</summary>
internal static class PageKeys
{
    public static readonly KeyTable All = new(ElementKind.Page);

    public static readonly TextKey Paper = All.Add(new TextKey { Check = text => Core.Paper.Parse(text, out _) });
    public static readonly FlagKey Portrait = All.Add(new FlagKey());
    public static readonly LengthKey Width = All.Add(new LengthKey(LengthRule.NotZero | LengthRule.NoEm, "mm"));
    public static readonly LengthKey Height = All.Add(new LengthKey(LengthRule.NotZero | LengthRule.NoEm, "mm"));
    public static readonly SidesKey Margin = All.Add(new SidesKey(LengthRule.Percent, "mm"));
    public static readonly ColorKey Fill = All.Add(new ColorKey());
    public static readonly TextKey Header = All.Add(new TextKey { Check = Template.CheckPageLine });
    public static readonly TextKey Footer = All.Add(new TextKey { Check = Template.CheckPageLine });
}
