namespace Sitdown.Core;

/// <summary>The properties of a block style.</summary>
internal static class BlockKeys
{
    private const LengthRule Extent = LengthRule.NotZero | LengthRule.Percent | LengthRule.Auto;

    public static readonly KeyTable All = new(ElementKind.BlockStyle);

    public static readonly LengthKey Width = All.Add(new LengthKey(Extent));
    public static readonly LengthKey Height = All.Add(new LengthKey(Extent));
    public static readonly ColorKey Fill = All.Add(new ColorKey());
    public static readonly StrokeKey Stroke = All.Add(new StrokeKey());
    public static readonly StrokeKey StrokeTop = All.Add(new StrokeKey());
    public static readonly StrokeKey StrokeRight = All.Add(new StrokeKey());
    public static readonly StrokeKey StrokeBottom = All.Add(new StrokeKey());
    public static readonly StrokeKey StrokeLeft = All.Add(new StrokeKey());
    public static readonly SidesKey Radius = All.Add(new SidesKey(LengthRule.Percent));
    public static readonly SidesKey Inset = All.Add(new SidesKey(LengthRule.Percent));
    public static readonly SidesKey Outset = All.Add(new SidesKey(LengthRule.Percent | LengthRule.Negative));
    public static readonly FlagKey Clip = All.Add(new FlagKey());
    public static readonly LengthKey Spacing = All.Add(new LengthKey(LengthRule.Percent));
    public static readonly LengthKey Above = All.Add(new LengthKey(LengthRule.Percent));
    public static readonly LengthKey Below = All.Add(new LengthKey(LengthRule.Percent));
    public static readonly FlagKey Breakable = All.Add(new FlagKey());
    public static readonly FlagKey Sticky = All.Add(new FlagKey());
}
