namespace Sitdown.Core;

/// <summary>What a style applies to. It has exactly one of these.</summary>
internal static class StyleKeys
{
    public static readonly KeyTable All = new(ElementKind.TextStyle, ElementKind.BlockStyle);

    public static readonly ChoiceKey Part = All.Add(
        new ChoiceKey(
            "ChartPart",
            ["Chart", "Title", "Table", "Seat", "Label", "Fixture", "Note", "Badge", "Photo", "TableTitle", "Chair", "Wall"]
        )
        {
            IsArgument = true,
        }
    );

    public static readonly TextKey Name = All.Add(new TextKey { IsArgument = true, Check = Settings.CheckNotBlank });

    /// <summary>The label of one seat. No attribute has it.</summary>
    public static readonly TextKey Seat = All.Add(new TextKey());
}
