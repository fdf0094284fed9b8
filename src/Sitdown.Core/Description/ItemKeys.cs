using static Sitdown.Core.ElementKind;

namespace Sitdown.Core;

/// <summary>The properties of rows, tables, fixtures and floor. Legends and seats share some of them.</summary>
internal static class ItemKeys
{
    private static readonly ElementKind[] AnyTable = [HTable, VTable, GroupTable, RoundTable, Desk, SeatBlock, Chair, Place];
    private static readonly ElementKind[] AnyItem = [.. AnyTable, Empty, Fixture];
    private static readonly ElementKind[] Rectangles = [Empty, GroupTable, RoundTable, Fixture];

    public static readonly KeyTable All = new(AnyTable);

    public static readonly ListKey<EquatableArray<RichText>> Tables = All.Add(
        new ListKey<EquatableArray<RichText>>(ValueKind.Tables) { IsArgument = true },
        ElementKind.Row
    );

    public static readonly ListKey<RichText> Names = All.Add(
        new ListKey<RichText>(ValueKind.Names) { IsArgument = true },
        HTable,
        VTable,
        GroupTable,
        RoundTable,
        Desk
    );
    public static readonly RichTextKey Label = All.Add(new RichTextKey { IsArgument = true }, Fixture);
    public static readonly NumberKey Span = All.Add(new NumberKey(1, Limits.Tracks), HTable, VTable);
    public static readonly NumberKey Columns = All.Add(new NumberKey(1, Limits.Tracks) { Scope = ChartScope.Grid }, Rectangles);
    public static readonly NumberKey Rows = All.Add(new NumberKey(1, Limits.Tracks) { Scope = ChartScope.Grid }, Rectangles);
    public static readonly NumberKey Seats = All.Add(new NumberKey(1, Limits.SeatsAtRoundTable), RoundTable, Desk, Legend);
    public static readonly NumberKey Column = All.Add(new NumberKey(1, Limits.Tracks) { Scope = ChartScope.Grid }, AnyItem);
    public static readonly NumberKey Row = All.Add(new NumberKey(1, Limits.Tracks) { Scope = ChartScope.Grid }, AnyItem);
    public static readonly RichTextKey Title = All.Add(new RichTextKey(), [.. AnyTable, Legend]);
    public static readonly TextKey Id = All.Add(new TextKey { Check = Settings.CheckId });
    public static readonly TextKey Style = All.Add(new TextKey(), [.. AnyTable, Fixture, Legend, Seat, SeatRange]);

    public static readonly ListKey<string> Tags = All.Add(
        new ListKey<string>(ValueKind.Texts) { Check = Settings.CheckNotBlank },
        [.. AnyTable, Legend]
    );

    public static readonly ColorKey Fill = All.Add(new ColorKey(), [.. AnyTable, Seat, SeatRange]);
    public static readonly StrokeKey Stroke = All.Add(new StrokeKey());
    public static readonly LengthKey FontSize = All.Add(new LengthKey(LengthRule.NotZero));
}
