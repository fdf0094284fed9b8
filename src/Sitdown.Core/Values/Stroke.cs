namespace Sitdown.Core;

internal enum Dash
{
    Solid,
    Dashed,
    Dotted,
}

/// <summary>A stroke as it was written: a part that is left out comes from the stroke beneath. The default value is <c>none</c>.</summary>
internal readonly record struct Stroke(Length? Width, Dash? Dash, Rgba? Color)
{
    // In the order of Dash.
    private static readonly string[] DashNames = ["solid", "dashed", "dotted"];

    public bool IsNone => Width is null && Dash is null && Color is null;

    public static ValueDiagnostic? Parse(string text, out Stroke stroke)
    {
        stroke = default;
        if (Word.Trimmed(text).Is("none"))
        {
            return null;
        }

        var words = Word.SplitLengths(text);
        foreach (var word in words)
        {
            if (ParsePart(word, out var part) is { } diagnostic)
            {
                return diagnostic.Id == DiagnosticId.OutOfRange ? diagnostic : diagnostic with { Id = DiagnosticId.BadStroke };
            }

            if (RepeatedPart(stroke, part) is { } repeated)
            {
                var message = $"{MessageText.Quote(word.Text)} is a second {repeated}; a stroke has only one";
                return new ValueDiagnostic(DiagnosticId.BadStroke, message, word);
            }

            stroke = part.Over(stroke);
        }

        return words.Count > 0 ? null : NotAPart(Word.Trimmed(text), "none");
    }

    public Stroke Over(Stroke beneath) => IsNone ? this : new Stroke(Width ?? beneath.Width, Dash ?? beneath.Dash, Color ?? beneath.Color);

    public override string ToString()
    {
        string?[] parts =
        [
            Width?.ToString(),
            Dash is { } dash ? DashNames[(int)dash] : null,
            Color == default(Rgba) ? "transparent" : Color?.ToString(),
        ];
        return IsNone ? "none" : string.Join(" ", parts.Where(part => part is not null));
    }

    private static string? RepeatedPart(Stroke stroke, Stroke part) =>
        part switch
        {
            { Width: not null } when stroke.Width is not null => "width",
            { Dash: not null } when stroke.Dash is not null => "dash",
            { Color: not null } when stroke.Color is not null => "colour",
            _ => null,
        };

    private static ValueDiagnostic? ParsePart(Word word, out Stroke part)
    {
        part = default;
        var dash = Array.FindIndex(DashNames, word.Is);
        if (dash >= 0)
        {
            part = part with { Dash = (Dash)dash };
            return null;
        }

        if (word.Text[0] is (>= '0' and <= '9') or '.' or '-' or '+')
        {
            var lengthDiagnostic = LengthRule.Plain.Parse(word, out var width);
            part = part with { Width = width };
            return lengthDiagnostic;
        }

        var colorDiagnostic = Rgba.Parse(word, out var color);
        part = part with { Color = color };
        if (colorDiagnostic is null)
        {
            return null;
        }

        return NotAPart(word, Spelling.Nearest(word.Text, DashNames) ?? colorDiagnostic.Suggestion);
    }

    private static ValueDiagnostic NotAPart(Word word, string? suggestion)
    {
        const string Advice = "write a stroke like '1pt dashed navy', or 'none'";
        return ValueDiagnostic.NotA(DiagnosticId.BadStroke, "a width, a dash or a colour", word, suggestion, Advice);
    }
}
