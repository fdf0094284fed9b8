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
}
