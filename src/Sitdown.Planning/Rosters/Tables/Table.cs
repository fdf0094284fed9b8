namespace Sitdown.Rosters;

/// <summary>A run of rows with the same columns.</summary>
/// <param name="Header">The row that names the columns, if there is one.</param>
/// <param name="Body">The rows below it.</param>
internal sealed record Table(SheetRow? Header, List<SheetRow> Body)
{
    /// <summary>Whether it is a typed list, whose last cell is the name, with an id before it if there are two.</summary>
    public bool IsPlainList { get; init; }

    /// <summary>Whether no word showed the row to be a header, so that only the cells can say what the columns are.</summary>
    public bool IsHeaderUnknown { get; init; }

    /// <summary>Whether it stands below another table.</summary>
    public bool IsFurther { get; init; }

    public int Line => (Header ?? Body[0]).Line;
}
