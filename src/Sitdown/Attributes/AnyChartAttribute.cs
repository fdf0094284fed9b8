namespace Sitdown;

/// <summary>The properties of every kind of chart. A property counts only when it is written.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public abstract class AnyChartAttribute : Attribute
{
    private protected AnyChartAttribute() { }

    /// <summary>A bold heading.</summary>
    public string? Title { get; set; }

    /// <summary>One track size for each column: <c>"1fr 2fr 3cm"</c>. By default all are <c>1fr</c>.</summary>
    public string? ColumnWidths { get; set; }

    /// <summary>One track size for each row: <c>"1fr 2fr 3cm"</c>. By default all are <c>1fr</c>.</summary>
    public string? RowHeights { get; set; }

    /// <summary>A family, or a priority list: <c>"Inter, Noto Naskh Arabic"</c>. The default is the bundled Noto Sans.</summary>
    public string? Font { get; set; }

    /// <summary>The size of the names, and what <c>em</c> means. The default is <c>20pt</c>.</summary>
    public string? FontSize { get; set; }

    /// <summary>The size of the title. The default is <c>28pt</c>.</summary>
    public string? TitleFontSize { get; set; }

    /// <summary>The outline of the tables. The default is <c>2pt</c>.</summary>
    public string? Stroke { get; set; }

    /// <summary>The colour of the tables.</summary>
    public string? Fill { get; set; }

    /// <summary>The gap between tables: by default <c>0.8em</c> in a simple chart and <c>0.2em</c> in the others.</summary>
    public string? Gutter { get; set; }

    /// <summary>A line round the whole chart.</summary>
    public string? Border { get; set; }

    /// <summary>The colour behind the whole chart.</summary>
    public string? Background { get; set; }

    /// <summary>Padding inside the border, as one to four lengths.</summary>
    public string? Margin { get; set; }

    /// <summary>A length or a percentage. By default the chart takes all the width there is.</summary>
    public string? Width { get; set; }

    /// <summary>A length or a percentage. By default the chart takes all the height there is.</summary>
    public string? Height { get; set; }

    /// <summary>What happens to a name that is too large for its seat.</summary>
    public NameFit Fit { get; set; }

    /// <summary>From where the room is seen.</summary>
    public ChartView View { get; set; }

    /// <summary>Whether to draw the number of each item, and the outline of empty floor, in red.</summary>
    public bool Debug { get; set; }

    /// <summary>Whether to generate the nested classes <c>Seats</c> and <c>Tags</c>, with a constant for each label and each tag.</summary>
    public bool Constants { get; set; }
}
