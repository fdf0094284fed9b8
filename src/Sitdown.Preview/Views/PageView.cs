namespace Sitdown.Preview.Views;

/// <summary>All that the page shows. Page/view.d.ts has the same types for its script.</summary>
internal sealed record PageView(string Title)
{
    /// <summary>Which of <see cref="Documents"/> it is.</summary>
    public string Id { get; init; } = "";

    public IReadOnlyList<DocumentLink> Documents { get; init; } = [];

    /// <summary>If nothing can be drawn, there are none, and the page keeps its last ones.</summary>
    public IReadOnlyList<PictureView> Pictures { get; init; } = [];

    public IReadOnlyList<ProblemView> Problems { get; init; } = [];

    /// <summary>What holds for the whole page, such as that it is out of date.</summary>
    public string? Notice { get; init; }

    /// <summary>The text of each file that a <see cref="SourceView"/> names.</summary>
    public IReadOnlyDictionary<string, string>? Files { get; init; }

    public PlanView? Plan { get; init; }

    public bool CanUndo { get; init; }

    public bool CanRedo { get; init; }
}

/// <summary>A room or a plan in the list of those that can be opened.</summary>
internal sealed record DocumentLink(string Id, string Name, string File, bool IsPlan);

/// <summary>A span of a file, in UTF-16 units, and its line from 1.</summary>
internal sealed record SourceView(string File, int Line, int Start, int End);

/// <summary>A saved plan. It has one picture for each room.</summary>
internal sealed record PlanView(IReadOnlyList<PersonView> People, bool IsSaved);

/// <summary>Someone of a plan, with the index of their room and the label of their seat.</summary>
internal sealed record PersonView(string Name, int Room, string Seat);
