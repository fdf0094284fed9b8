using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

// The properties of the chart itself. A later call replaces an earlier one.
public sealed partial class ChartBuilder
{
    /// <summary>A bold heading.</summary>
    public ChartBuilder Title(ChartText title) => Set(ChartKeys.Title, title);

    /// <summary>One track size for each column: <c>"1fr 2fr 3cm"</c>. By default all are <c>1fr</c>.</summary>
    public ChartBuilder ColumnWidths(string tracks) => Set(ChartKeys.ColumnWidths, tracks);

    /// <summary>One track size for each row: <c>"1fr 2fr 3cm"</c>. By default all are <c>1fr</c>.</summary>
    public ChartBuilder RowHeights(string tracks) => Set(ChartKeys.RowHeights, tracks);

    /// <summary>A family, or a priority list: <c>"Inter, Noto Naskh Arabic"</c>. The default is the bundled Noto Sans.</summary>
    public ChartBuilder Font(string families) => Set(ChartKeys.Font, families);

    /// <summary>The size of the names, and what <c>em</c> means. The default is <c>20pt</c>.</summary>
    public ChartBuilder FontSize(ChartLength size) => Set(ChartKeys.FontSize, size);

    /// <summary>The size of the title. The default is <c>28pt</c>.</summary>
    public ChartBuilder TitleFontSize(ChartLength size) => Set(ChartKeys.TitleFontSize, size);

    /// <summary>The outline of the tables. The default is <c>2pt</c>.</summary>
    public ChartBuilder Stroke(ChartStroke stroke) => Set(ChartKeys.Stroke, stroke);

    /// <summary>The colour of the tables.</summary>
    public ChartBuilder Fill(ChartColor color) => Set(ChartKeys.Fill, color);

    /// <summary>The gap between tables: by default <c>0.8em</c> in a simple chart and <c>0.2em</c> in the others.</summary>
    public ChartBuilder Gutter(ChartLength gutter) => Set(ChartKeys.Gutter, gutter);

    /// <summary>A line round the whole chart.</summary>
    public ChartBuilder Border(ChartStroke stroke) => Set(ChartKeys.Border, stroke);

    /// <summary>The colour behind the whole chart.</summary>
    public ChartBuilder Background(ChartColor color) => Set(ChartKeys.Background, color);

    /// <summary>Padding inside the border, as one to four lengths.</summary>
    public ChartBuilder Margin(ChartSides margin) => Set(ChartKeys.Margin, margin);

    /// <summary>A length or a percentage. By default the chart takes all the width there is.</summary>
    public ChartBuilder Width(ChartLength width) => Set(ChartKeys.Width, width);

    /// <summary>A length or a percentage. By default the chart takes all the height there is.</summary>
    public ChartBuilder Height(ChartLength height) => Set(ChartKeys.Height, height);

    /// <summary>What happens to a name that is too large for its seat.</summary>
    public ChartBuilder Fit(NameFit fit) => Set(ChartKeys.Fit, fit);

    /// <summary>From where the room is seen.</summary>
    public ChartBuilder View(ChartView view) => Set(ChartKeys.View, view);

    /// <summary>Whether to draw the number of each item, and the outline of empty floor, in red.</summary>
    public ChartBuilder Debug(bool isOn = true) => Set(ChartKeys.Debug, isOn);

    /// <summary>The number of columns of a simple or a free chart.</summary>
    public ChartBuilder Columns(int count) => Set(ChartKeys.Columns, count);

    /// <summary>The number of rows of a simple chart, or the limit on those of a free one.</summary>
    public ChartBuilder Rows(int count) => Set(ChartKeys.Rows, count);

    /// <summary>The rows, counted from 1, whose tables stack their names.</summary>
    public ChartBuilder VerticalRows(params int[] rows) => Set(ChartKeys.VerticalRows, rows);

    /// <summary>The columns, counted from 1, whose tables stack their names.</summary>
    public ChartBuilder VerticalColumns(params int[] columns) => Set(ChartKeys.VerticalColumns, columns);

    /// <summary>The unit of every length and coordinate in a measured room. The default is metres.</summary>
    public ChartBuilder Unit(RoomUnit unit) => Set(ChartKeys.Unit, unit);

    /// <inheritdoc cref="MeasuredRoomAttribute.Outline"/>
    public ChartBuilder Outline(string corners) => Set(ChartKeys.Outline, corners);

    /// <inheritdoc cref="MeasuredRoomAttribute.Aisle"/>
    public ChartBuilder Aisle(double width) => Set(ChartKeys.Aisle, width);

    /// <inheritdoc cref="MeasuredRoomAttribute.WheelchairAisle"/>
    public ChartBuilder WheelchairAisle(double width) => Set(ChartKeys.WheelchairAisle, width);

    /// <inheritdoc cref="FloorPlanAttribute.FrontAtTop"/>
    public ChartBuilder FrontAtTop(bool isOn = true) => Set(ChartKeys.FrontAtTop, isOn);

    /// <summary>
    /// The metres from one column of a floor plan or a seat map to the next. With <see cref="RowPitch"/>, it lets rules ask for metres.
    /// </summary>
    public ChartBuilder SeatPitch(double meters) => Set(ChartKeys.SeatPitch, meters);

    /// <summary>
    /// The metres from one line of a floor plan or a seat map to the next. It comes together with <see cref="SeatPitch"/>.
    /// </summary>
    public ChartBuilder RowPitch(double meters) => Set(ChartKeys.RowPitch, meters);

    private ChartBuilder Set(PropertyKey key, object? value)
    {
        if (value is not null)
        {
            _chart = _chart.With(OptionValues.ToProperty(key, value));
        }

        return this;
    }
}
