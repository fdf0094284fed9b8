namespace Sitdown;

/// <summary>The width of digits.</summary>
public enum NumberWidth
{
    /// <summary>The font's default.</summary>
    Auto,

    /// <summary>Each digit has its own width.</summary>
    Proportional,

    /// <summary>All digits have one width.</summary>
    Tabular,
}
