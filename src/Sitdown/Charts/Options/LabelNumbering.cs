namespace Sitdown;

/// <summary>Where the numbers in seat labels start again.</summary>
public enum LabelNumbering
{
    /// <summary>In each row: <c>B3</c>.</summary>
    ByRow,

    /// <summary>At each table: <c>4-2</c> is the second seat of the fourth table.</summary>
    ByTable,

    /// <summary>Nowhere: the seats are numbered right through.</summary>
    Running,
}
