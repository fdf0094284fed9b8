namespace Sitdown.Core;

/// <summary>The properties of a text style.</summary>
internal static class TextKeys
{
    public static readonly KeyTable All = new(ElementKind.TextStyle);

    public static readonly TextKey Font = All.Add(new TextKey { Check = Settings.CheckFont });
    public static readonly FlagKey Fallback = All.Add(new FlagKey());
    public static readonly ChoiceKey Style = All.Add(new ChoiceKey("FontSlant", ["Normal", "Italic", "Oblique"]));
    public static readonly NumberKey Weight = All.Add(new NumberKey(100, 900));
    public static readonly NumberKey Stretch = All.Add(new NumberKey(50, 200));
    public static readonly LengthKey Size = All.Add(new LengthKey(LengthRule.NotZero));
    public static readonly LengthKey MinSize = All.Add(new LengthKey(LengthRule.Plain));
    public static readonly ColorKey Fill = All.Add(new ColorKey());
    public static readonly StrokeKey Stroke = All.Add(new StrokeKey());
    public static readonly LengthKey Tracking = All.Add(new LengthKey(LengthRule.Negative));
    public static readonly LengthKey Spacing = All.Add(new LengthKey(LengthRule.Percent));
    public static readonly FlagKey CjkLatinSpacing = All.Add(new FlagKey());
    public static readonly LengthKey Baseline = All.Add(new LengthKey(LengthRule.Negative));
    public static readonly FlagKey Overhang = All.Add(new FlagKey());
    public static readonly TextKey TopEdge = All.Add(new TextKey { Check = text => TextEdge.Parse(text, isTop: true, out _) });
    public static readonly TextKey BottomEdge = All.Add(new TextKey { Check = text => TextEdge.Parse(text, isTop: false, out _) });
    public static readonly TextKey Lang = All.Add(new TextKey { Check = Settings.CheckLanguage });
    public static readonly TextKey Region = All.Add(new TextKey { Check = Settings.CheckRegion });
    public static readonly TextKey Script = All.Add(new TextKey { Check = Settings.CheckScript });
    public static readonly ChoiceKey Direction = All.Add(new ChoiceKey("WritingDirection", ["Auto", "LeftToRight", "RightToLeft"]));
    public static readonly FlagKey Hyphenate = All.Add(new FlagKey());
    public static readonly FlagKey Kerning = All.Add(new FlagKey());
    public static readonly FlagKey Alternates = All.Add(new FlagKey());
    public static readonly NumberKey StylisticSet = All.Add(new NumberKey(0, 20));
    public static readonly FlagKey Ligatures = All.Add(new FlagKey());
    public static readonly FlagKey DiscretionaryLigatures = All.Add(new FlagKey());
    public static readonly FlagKey HistoricalLigatures = All.Add(new FlagKey());
    public static readonly ChoiceKey NumberType = All.Add(new ChoiceKey("NumberType", ["Auto", "Lining", "OldStyle"]));
    public static readonly ChoiceKey NumberWidth = All.Add(new ChoiceKey("NumberWidth", ["Auto", "Proportional", "Tabular"]));
    public static readonly FlagKey SlashedZero = All.Add(new FlagKey());
    public static readonly FlagKey Fractions = All.Add(new FlagKey());
    public static readonly TextKey Features = All.Add(new TextKey { Check = text => FontFeature.Parse(text, out _) });
    public static readonly ChoiceKey Align = All.Add(new ChoiceKey("NameAlignment", ["Center", "Start", "End"]));
    public static readonly FlagKey Justify = All.Add(new FlagKey());
    public static readonly LengthKey Leading = All.Add(new LengthKey(LengthRule.Negative));
}
