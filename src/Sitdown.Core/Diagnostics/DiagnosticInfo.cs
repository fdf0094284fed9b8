namespace Sitdown.Core;

internal enum DiagnosticLevel
{
    Info,
    Warning,
    Error,
}

/// <summary>A mistake in a description.</summary>
internal record DiagnosticInfo(string Id, string Message, SourcePosition SourcePosition, DiagnosticLevel Severity = DiagnosticLevel.Error)
{
    /// <summary>The other party: the item that is overlapped, or the first use of what is repeated.</summary>
    public SourcePosition? Related { get; init; }

    /// <summary>Text to put in place of the position's word, or of its whole string.</summary>
    public string? Suggestion { get; init; }
}
