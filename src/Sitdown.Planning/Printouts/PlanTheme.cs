namespace Sitdown;

/// <summary>How printouts look. Change one with <c>PlanTheme.Formal with { RuleColor = "silver" }</c>.</summary>
public sealed record PlanTheme
{
    /// <summary>For schools and offices: bold headings at the left, and striped lists by family name.</summary>
    public static PlanTheme Plain { get; } = new();

    /// <summary>For weddings and dinners: centred, in a serif that Sitdown brings, with fine golden rules.</summary>
    public static PlanTheme Formal { get; } =
        new()
        {
            Font = "EB Garamond 12",
            Heading = new TextStyle
            {
                Weight = 400,
                Fill = "#75591f",
                Features = "smcp",
                Tracking = "0.05em",
            },
            Caption = new TextStyle { Style = FontSlant.Italic, Fill = "#4d4840" },
            RuleColor = "#b0935a",
            Stripe = null,
            Centered = true,
            GivenNameFirst = true,
            ShowSeats = false,
        };

    /// <summary>A font family or a priority list. A font of the options wins over it.</summary>
    public string? Font { get; init; }

    /// <summary>The style of headings and of the names of tables. Each kind of page sets the size and the alignment.</summary>
    public TextStyle Heading
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Heading));
    } = new() { Weight = 700 };

    /// <summary>The style of quiet text, such as the occasion on a card.</summary>
    public TextStyle Caption
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Caption));
    } = new() { Fill = "#555555" };

    /// <summary>The colour of the fine rules and of the frames round pages and cards. Without it there are none.</summary>
    public ChartColor? RuleColor { get; init; }

    /// <summary>The colour behind every second row of a list, if any.</summary>
    public ChartColor? Stripe { get; init; } = "#f0f0f0";

    /// <summary>Whether the head of a page is centred, with the occasion above the room.</summary>
    public bool Centered { get; init; }

    /// <summary>Whether lists have "Ada Lovelace" for "Lovelace, Ada". They are sorted by family name either way.</summary>
    public bool GivenNameFirst { get; init; }

    /// <summary>Whether the lists that guests read give a seat's label beside the table.</summary>
    public bool ShowSeats { get; init; } = true;
}
