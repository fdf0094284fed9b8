namespace Sitdown;

/// <summary>The form of digits.</summary>
public enum NumberType
{
    /// <summary>The font's default.</summary>
    Auto,

    /// <summary>As high as capitals.</summary>
    Lining,

    /// <summary>With ascenders and descenders.</summary>
    OldStyle,
}
