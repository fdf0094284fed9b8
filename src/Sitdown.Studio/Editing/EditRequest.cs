namespace Sitdown.Studio.Editing;

internal enum EditAction
{
    Move,
    Turn,

    /// <summary>Gives the number that <see cref="EditRequest.Name"/> names a value, or its default.</summary>
    Set,

    /// <summary>Moves an item to the free place that its diagnostic names.</summary>
    Free,
    Add,
    Copy,

    /// <summary>Writes each table of a pattern or a repetition as an item of its own.</summary>
    Split,
    Delete,

    /// <summary>Seats a person of a plan.</summary>
    Seat,
    Save,

    /// <summary>Reads a plan again, without its unsaved changes.</summary>
    Discard,
    Undo,
    Redo,
}

/// <summary>A seat of a plan: the index of its room, and its label.</summary>
internal sealed record SeatAddress(int Room, string Label);

/// <summary>What the page asks for. Lengths are in the room's unit, and Y counts from the front.</summary>
/// <param name="Id">The document.</param>
/// <param name="Revision">That of the view in which the user made the edit.</param>
/// <param name="Action">What to do.</param>
internal sealed record EditRequest(string Id, string Revision, EditAction Action)
{
    /// <summary>The index of an element, or of a person.</summary>
    public int Item { get; init; }

    public double Dx { get; init; }

    public double Dy { get; init; }

    /// <summary>The degrees of a turn, or the number to set.</summary>
    public double? Value { get; init; }

    /// <summary>The property to set, or the thing to add.</summary>
    public string? Name { get; init; }

    public IReadOnlyList<SeatAddress>? Seats { get; init; }

    /// <summary>Whether the user has taken the offer of a refusal.</summary>
    public bool Force { get; init; }
}

/// <summary>What came of an edit.</summary>
/// <param name="Message">What has changed, or why nothing has.</param>
internal sealed record EditResult(string Message)
{
    public bool IsRefused { get; init; }

    /// <summary>The caption of a button that makes a refused edit all the same.</summary>
    public string? Offer { get; init; }

    /// <summary>The item to choose.</summary>
    public int? Item { get; init; }

    /// <summary>The document to show, if an undo was for another.</summary>
    public string? Id { get; init; }

    /// <summary>That of the view after the edit, on which the next one can build.</summary>
    public string? Revision { get; init; }
}
