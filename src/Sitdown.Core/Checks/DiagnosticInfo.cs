namespace Sitdown.Core;

internal enum DiagnosticLevel
{
    Info,
    Warning,
    Error,
}

/// <summary>The smallest part of a description that is wrong. The analyzer turns it into a span, and the JSON reader into a line.</summary>
/// <param name="Element">The index of the element.</param>
/// <param name="Property">Its property, or null for the whole element.</param>
/// <param name="Index">The entry of a list, or -1.</param>
/// <param name="Place">In a row, the name at the table that <paramref name="Index"/> gives, or -1.</param>
/// <param name="Word">The part of a string, or null for all of it.</param>
internal readonly record struct SourcePosition(int Element, string? Property = null, int Index = -1, int Place = -1, Word? Word = null);

/// <summary>A mistake in a description.</summary>
internal sealed record DiagnosticInfo(
    string Id,
    string Message,
    SourcePosition SourcePosition,
    DiagnosticLevel Severity = DiagnosticLevel.Error
)
{
    /// <summary>The other party: the item that is overlapped, or the first use of what is repeated.</summary>
    public SourcePosition? Related { get; init; }

    /// <summary>Text to put in place of the site's word, or of its whole string.</summary>
    public string? Suggestion { get; init; }

    /// <summary>For a fault of layout, the cells that the item asked for.</summary>
    public Cells? Wanted { get; init; }

    /// <summary>For a fault of layout, the cells to mark on the map.</summary>
    public Cells? Clash { get; init; }
}
