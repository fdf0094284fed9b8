using static Sitdown.Core.PropertyRule;

namespace Sitdown.Core;

/// <summary>The properties of each kind of element. The checks, the generator and the JSON format all follow this one table.</summary>
internal static class Schema
{
    private const LengthRule Extent = LengthRule.NotZero | LengthRule.Percent | LengthRule.Auto;

    private static readonly PropertyRule Columns = Number("Columns", 1, Limits.Tracks);
    private static readonly PropertyRule Rows = Number("Rows", 1, Limits.Tracks);
    private static readonly PropertyRule Seats = Number("Seats", 1, Limits.SeatsAtRoundTable);
    private static readonly PropertyRule Style = new("Style");
    private static readonly PropertyRule Tags = new("Tags", ValueKind.Texts) { Check = Settings.CheckNotBlank };
    private static readonly PropertyRule Names = new("Names", ValueKind.Names) { IsArgument = true };
    private static readonly PropertyRule Font = Parsed("Font", Settings.CheckFont);
    private static readonly PropertyRule FontSize = Length("FontSize", LengthRule.NotZero);
    private static readonly PropertyRule[] Position = [Number("Column", 1, Limits.Tracks), Number("Row", 1, Limits.Tracks)];
    private static readonly PropertyRule[] Table =
    [
        .. Position,
        Parsed("Id", Settings.CheckId),
        Style,
        Tags,
        Color("Fill"),
        Stroke("Stroke"),
        FontSize,
    ];

    private static readonly PropertyRule[] Chart =
    [
        new("Title", ValueKind.Rich),
        Parsed("ColumnWidths", text => Tracks.Parse(text, out _)),
        Parsed("RowHeights", text => Tracks.Parse(text, out _)),
        Font,
        FontSize,
        Length("TitleFontSize", LengthRule.NotZero),
        Stroke("Stroke"),
        Color("Fill"),
        Length("Gutter", LengthRule.Plain),
        Stroke("Border"),
        Color("Background"),
        Sides("Margin", LengthRule.Percent),
        Length("Width", Extent, "cm"),
        Length("Height", Extent, "cm"),
        Choice("Fit", "NameFit", "Shrink", "Uniform", "None"),
        Choice("View", "ChartView", "FromFront", "FromBack"),
        Flag("Debug"),
    ];

    // A style has exactly one of these. Only the run-time library styles a single seat in this way.
    private static readonly PropertyRule[] StyleTarget =
    [
        Choice("Part", "ChartPart", "Chart", "Title", "Table", "Seat", "Label", "Fixture") with
        {
            IsArgument = true,
        },
        Parsed("Name", Settings.CheckNotBlank) with
        {
            IsArgument = true,
        },
        new("Seat"),
    ];

    // Filled on demand: a program that starts, draws one chart and ends needs few of these.
    private static readonly PropertyRule[]?[] Known = new PropertyRule[]?[(int)ElementKind.BlockStyle + 1];

    public static IReadOnlyList<PropertyRule> Of(ElementKind kind) => Known[(int)kind] ??= Create(kind);

    public static PropertyRule? Find(ElementKind kind, string name)
    {
        var rules = Of(kind);
        for (var i = 0; i < rules.Count; i++)
        {
            if (rules[i].Name == name)
            {
                return rules[i];
            }
        }

        return null;
    }

    private static PropertyRule[] Create(ElementKind kind) =>
        kind switch
        {
            ElementKind.SeatingChart =>
            [
                Columns,
                Rows,
                .. Chart,
                new("VerticalRows", ValueKind.Numbers),
                new("VerticalColumns", ValueKind.Numbers),
            ],
            ElementKind.FreeSeatingChart => [Columns, Rows, .. Chart],
            ElementKind.FloorPlan => [Required(new("Plan")), .. Chart],
            ElementKind.Row => [new("Tables", ValueKind.Tables) { IsArgument = true }],
            ElementKind.HTable or ElementKind.VTable => [Names, Number("Span", 1, Limits.Tracks), .. Table],
            ElementKind.Empty => [Columns with { IsArgument = true }, Rows with { IsArgument = true }, .. Position],
            ElementKind.GroupTable => [Names, Columns, Rows, .. Table],
            ElementKind.RoundTable => [Names, Columns, Rows, Seats, .. Table],
            ElementKind.Fixture => [new("Label", ValueKind.Rich) { IsArgument = true }, Columns, Rows, .. Position, Style],
            ElementKind.Legend =>
            [
                Required(Parsed("Sign", FloorPlanReader.CheckLegendSign)),
                new("Fixture", ValueKind.Rich),
                Flag("Round"),
                Seats,
                Style,
                Tags,
            ],
            ElementKind.Seat => [Required(new("Label")), new("Name", ValueKind.Rich), Flag("Blocked"), Tags, Style, Color("Fill")],
            ElementKind.Page => PageRules(),
            ElementKind.Labels => LabelRules(),
            ElementKind.TextStyle => TextRules(),
            _ => BlockRules(),
        };

    private static PropertyRule Required(PropertyRule rule) => rule with { IsArgument = true, IsRequired = true };

    private static PropertyRule[] PageRules() =>
        [
            Parsed("Paper", text => Paper.Parse(text, out _)),
            Flag("Portrait"),
            Length("Width", LengthRule.NotZero | LengthRule.NoEm, "mm"),
            Length("Height", LengthRule.NotZero | LengthRule.NoEm, "mm"),
            Sides("Margin", LengthRule.Percent, "mm"),
            Color("Fill"),
            Parsed("Header", Template.CheckPageLine),
            Parsed("Footer", Template.CheckPageLine),
        ];

    private static PropertyRule[] LabelRules() =>
        [
            Choice("Rows", "LabelRows", "Letters", "Numbers"),
            Choice("Numbering", "LabelNumbering", "ByRow", "ByTable", "Running"),
            Flag("FromBack"),
            Flag("FromRight"),
            Parsed("SkipLetters", SeatLabels.CheckSkipLetters),
            Parsed("Format", Template.CheckLabelFormat),
            Flag("Hidden"),
        ];

    private static PropertyRule[] TextRules() =>
        [
            .. StyleTarget,
            Font,
            Flag("Fallback"),
            Choice("Style", "FontSlant", "Normal", "Italic", "Oblique"),
            Number("Weight", 100, 900),
            Number("Stretch", 50, 200),
            Length("Size", LengthRule.NotZero),
            Length("MinSize", LengthRule.Plain),
            Color("Fill"),
            Stroke("Stroke"),
            Length("Tracking", LengthRule.Negative),
            Length("Spacing", LengthRule.Percent),
            Flag("CjkLatinSpacing"),
            Length("Baseline", LengthRule.Negative),
            Flag("Overhang"),
            Parsed("TopEdge", text => TextEdge.Parse(text, isTop: true, out _)),
            Parsed("BottomEdge", text => TextEdge.Parse(text, isTop: false, out _)),
            Parsed("Lang", Settings.CheckLanguage),
            Parsed("Region", Settings.CheckRegion),
            Parsed("Script", Settings.CheckScript),
            Choice("Direction", "WritingDirection", "Auto", "LeftToRight", "RightToLeft"),
            Flag("Hyphenate"),
            Flag("Kerning"),
            Flag("Alternates"),
            Number("StylisticSet", 0, 20),
            Flag("Ligatures"),
            Flag("DiscretionaryLigatures"),
            Flag("HistoricalLigatures"),
            Choice("NumberType", "NumberType", "Auto", "Lining", "OldStyle"),
            Choice("NumberWidth", "NumberWidth", "Auto", "Proportional", "Tabular"),
            Flag("SlashedZero"),
            Flag("Fractions"),
            Parsed("Features", text => FontFeature.Parse(text, out _)),
            Choice("Align", "NameAlignment", "Center", "Start", "End"),
            Flag("Justify"),
            Length("Leading", LengthRule.Negative),
        ];

    private static PropertyRule[] BlockRules() =>
        [
            .. StyleTarget,
            Length("Width", Extent),
            Length("Height", Extent),
            Color("Fill"),
            Stroke("Stroke"),
            Stroke("StrokeTop"),
            Stroke("StrokeRight"),
            Stroke("StrokeBottom"),
            Stroke("StrokeLeft"),
            Sides("Radius", LengthRule.Percent),
            Sides("Inset", LengthRule.Percent),
            Sides("Outset", LengthRule.Percent | LengthRule.Negative),
            Flag("Clip"),
            Length("Spacing", LengthRule.Percent),
            Length("Above", LengthRule.Percent),
            Length("Below", LengthRule.Percent),
            Flag("Breakable"),
            Flag("Sticky"),
        ];
}
