using Sitdown.Core;

namespace Sitdown;

/// <summary>A row of a roster file that was not taken as a person.</summary>
public sealed record SkippedRosterRow
{
    internal SkippedRosterRow(int line, string reason)
    {
        Line = line;
        Reason = reason;
    }

    /// <summary>The line of the file, or the row of the sheet, from 1.</summary>
    public int Line { get; }

    /// <summary>Why it was left out.</summary>
    public string Reason { get; }

    /// <summary>The line and the reason.</summary>
    public override string ToString() => MessageText.Text($"line {Line}: {Reason}");
}
