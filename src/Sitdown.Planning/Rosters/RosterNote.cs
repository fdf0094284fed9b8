using Sitdown.Core;

namespace Sitdown;

/// <summary>Something odd in a roster file that changes nobody's presence or name, such as a second column of ids.</summary>
public sealed record RosterNote
{
    internal RosterNote(int line, string message)
    {
        Line = line;
        Message = message;
    }

    /// <summary>The first line of the file, or row of the sheet, that the note is about, from 1.</summary>
    public int Line { get; }

    /// <summary>What was seen, and any option or change to the file that settles it.</summary>
    public string Message { get; }

    /// <summary>The line and the message.</summary>
    public override string ToString() => MessageText.Text($"line {Line}: {Message}");
}
