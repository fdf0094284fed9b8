namespace Sitdown;

/// <summary>The German name of <see cref="RowAttribute"/>.</summary>
/// <param name="tables">
/// The tables, with commas between the names at each. <c>""</c> is no table, <c>!</c> an empty seat, and <c>\,</c> a comma inside a name.
/// </param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class ReiheAttribute(params string[] tables) : Attribute
{
    /// <summary>
    /// The tables, with commas between the names at each. <c>""</c> is no table, <c>!</c> an empty seat, and <c>\,</c> a comma inside a
    /// name.
    /// </summary>
    public string[] Tables { get; } = tables;
}
