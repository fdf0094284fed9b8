namespace Sitdown;

/// <summary>A table whose seats are one above the other.</summary>
/// <param name="names">The names, where <c>""</c> is an empty seat. <c>*bold*</c> and <c>_italic_</c> may wrap a whole name.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class VTableAttribute(params string[] names) : AnyTableAttribute
{
    /// <summary>The names, where <c>""</c> is an empty seat. <c>*bold*</c> and <c>_italic_</c> may wrap a whole name.</summary>
    public string[] Names { get; } = names;

    /// <summary>The number of cells. Left out, there is one for each name. With no names, there is an empty seat in each.</summary>
    public int Span { get; set; }
}
