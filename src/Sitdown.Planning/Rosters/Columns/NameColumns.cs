namespace Sitdown.Rosters;

/// <summary>The columns that together hold one person's name.</summary>
internal sealed record NameColumns
{
    public Column? Whole { get; init; }

    /// <summary>Columns with no header into which a whole name runs on.</summary>
    public IReadOnlyList<Column> Continuation { get; init; } = [];

    public Column? Given { get; init; }

    public Column? Preferred { get; init; }

    public Column? Particle { get; init; }

    public Column? Family { get; init; }

    public Column? SecondFamily { get; init; }

    public Column? PreferredFamily { get; init; }

    public bool HasName => (Whole ?? Given ?? Preferred ?? Family ?? PreferredFamily) is not null;

    public bool HasBothParts => (Given ?? Preferred) is not null && (Family ?? PreferredFamily) is not null;

    /// <summary>Whether the cells bear out that no part of the name is missing.</summary>
    public bool IsComplete => Whole is null ? HasBothParts : Whole.Content.HasWholeNames || Continuation.Count > 0;

    /// <summary>The columns that are read, each with what it holds.</summary>
    public IEnumerable<(Column Column, string Role)> Roles()
    {
        (Column? Column, string Role)[] roles =
        [
            (Whole, "whole name"),
            .. Continuation.Select(column => (column, "rest of the name")),
            (Whole is null ? Given : null, "given name"),
            (Preferred, "preferred given name"),
            (Whole is null ? Particle : null, "particle"),
            (Whole is null ? Family : null, "family name"),
            (Whole is null ? SecondFamily : null, "second family name"),
            (PreferredFamily, "preferred family name"),
        ];
        return roles.Where(role => role.Column is not null).Select(role => (role.Column!, role.Role));
    }
}
