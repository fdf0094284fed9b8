using Sitdown.Core;

namespace Sitdown;

/// <summary>A roster cannot be read. The message says where, why, and which option settles it.</summary>
public sealed class RosterException : Exception
{
    internal RosterException(string message, int? line = null, Exception? cause = null)
        : base(line is null ? message : MessageText.Text($"line {line}: {message}"), cause)
    {
        Line = line;
        Detail = message;
    }

    /// <summary>The line of the file, or the row of the sheet, from 1. Null when the error is in no one line.</summary>
    public int? Line { get; }

    /// <summary>The message without its line.</summary>
    internal string Detail { get; }
}
