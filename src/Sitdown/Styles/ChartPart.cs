namespace Sitdown;

/// <summary>A part of a chart that a style applies to.</summary>
public enum ChartPart
{
    /// <summary>The whole chart. Its text style is inherited by every other part.</summary>
    Chart,

    /// <summary>The heading.</summary>
    Title,

    /// <summary>Every table.</summary>
    Table,

    /// <summary>Every seat, empty ones too.</summary>
    Seat,

    /// <summary>The label of every seat.</summary>
    Label,

    /// <summary>Every board, door or lectern.</summary>
    Fixture,

    /// <summary>The second line under a name.</summary>
    Note,

    /// <summary>Every badge under a name.</summary>
    Badge,

    /// <summary>Every photo, and the outline that stands in for a missing one.</summary>
    Photo,

    /// <summary>The title of every table.</summary>
    TableTitle,

    /// <summary>Every chair of a measured room. On a grid, its fill colours the dots on a round table.</summary>
    Chair,

    /// <summary>The walls, doors and windows of a measured room. Its stroke sets their colour and the thickness of the walls.</summary>
    Wall,
}
