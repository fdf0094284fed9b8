namespace Sitdown.Printouts;

/// <summary>Draws what the faces of cards share: the theme's frame, the logo and the person's code.</summary>
internal static class CardFace
{
    // In points: the face of a place card that is cut from A4, for which sizes are given.
    private const double UsualWidth = 258;
    private const double UsualHeight = 127;

    /// <summary>Draws texts in the middle of a face.</summary>
    /// <param name="job">The printouts.</param>
    /// <param name="face">The face.</param>
    /// <param name="person">Whose code it gets, if anyone's.</param>
    /// <param name="texts">The texts.</param>
    public static void Draw(PrintJob job, ChartCanvas face, PrintedPerson? person, params StackedText[] texts)
    {
        var scale = Math.Sqrt(face.Width * face.Height / (UsualWidth * UsualHeight));
        var framed = face.Inside(11 * scale);
        framed.Frame(job.Theme.RuleColor, Math.Sqrt(scale));

        var inner = job.Theme.RuleColor is null ? framed : framed.Inside(7 * scale);
        inner = inner.Share(0.04, 0, 0.92, 1);
        if (job.Options is { Logo: { } logo, Code: null } && inner.Height > 0.6 * UsualHeight)
        {
            inner.Share(0.2, 0.03, 0.6, 0.22).Decoration().Image(logo);
            inner = inner.Share(0, 0.27, 1, 0.73);
        }
        else
        {
            inner = WithPictures(job, inner, person);
        }

        new TextStack(texts).Draw(inner, scale);
    }

    /// <summary>Draws the logo and the person's code at the right, above each other if there is room, and gives what is left.</summary>
    public static ChartCanvas WithPictures(Stationery job, ChartCanvas canvas, PrintedPerson? person)
    {
        var logo = job.Options.Logo;
        var text = person is null ? null : job.Options.Code?.Invoke(person.Entry);
        if (!string.IsNullOrWhiteSpace(text))
        {
            var symbol = new QrSymbol(text);
            var wanted = Math.Max(symbol.LeastSide, Math.Min(canvas.Height, 0.3 * canvas.Width));
            var side = Math.Min(wanted, 0.6 * canvas.Width);
            var column = canvas.Part(canvas.Width - side, 0, side, canvas.Height);
            canvas = canvas.Part(0, 0, canvas.Width - side, canvas.Height);
            if (logo is not null && column.Height > 1.4 * side)
            {
                column.Part(0.12 * side, 0.05 * side, 0.76 * side, column.Height - (1.1 * side)).Decoration().Image(logo);
                symbol.Draw(column.Below(column.Height - side), text);
                return canvas;
            }

            symbol.Draw(column, text);
        }

        if (logo is null)
        {
            return canvas;
        }

        canvas.Share(0.82, 0.1, 0.18, 0.8).Decoration().Image(logo);
        return canvas.Share(0, 0, 0.8, 1);
    }
}
