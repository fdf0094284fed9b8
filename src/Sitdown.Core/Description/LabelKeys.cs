namespace Sitdown.Core;

/// <summary>The properties of the seat labels.</summary>
internal static class LabelKeys
{
    public static readonly KeyTable All = new(ElementKind.Labels);

    public static readonly ChoiceKey Rows = All.Add(new ChoiceKey("LabelRows", ["Letters", "Numbers"]));
    public static readonly ChoiceKey Numbering = All.Add(new ChoiceKey("LabelNumbering", ["ByRow", "ByTable", "Running"]));
    public static readonly FlagKey FromBack = All.Add(new FlagKey());
    public static readonly FlagKey FromRight = All.Add(new FlagKey());
    public static readonly TextKey SkipLetters = All.Add(new TextKey { Check = RowLetters.CheckSkipped });
    public static readonly TextKey Format = All.Add(new TextKey { Check = Template.CheckLabelFormat });
    public static readonly TextKey List = All.Add(new TextKey { IsLong = true });
    public static readonly FlagKey Hidden = All.Add(new FlagKey());
}
