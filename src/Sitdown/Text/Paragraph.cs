using System.Runtime.CompilerServices;

namespace Sitdown.Text;

/// <summary>A shaped text, which can be laid out again and again at little cost.</summary>
internal sealed class Paragraph
{
    private readonly Line[] _lines;
    private readonly ParagraphContext _context;
    private LineWrapper?[]? _wrappers;

    /// <summary>Takes the lines that the text's own line feeds make.</summary>
    public Paragraph(Line[] lines, in ParagraphContext context)
    {
        _lines = lines;
        _context = context;
        Diagnostics = TextDiagnostics.Of(lines, context);
    }

    public IReadOnlyList<TextDiagnostic> Diagnostics { get; }

    /// <summary>Breaks the text into lines. A word that cannot break is never cut, and may exceed the width.</summary>
    /// <param name="maxWidth">In points.</param>
    /// <param name="scale">Multiplies the font size and every length of the format.</param>
    [MethodImpl(Hot.Path)]
    public TextBlock Layout(double maxWidth = double.PositiveInfinity, double scale = 1)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        var limit = Math.Max(0, maxWidth) / (_context.Format.Size * scale);
        foreach (var line in _lines)
        {
            if (line.Width > limit + LineBreaker.Tolerance)
            {
                return new TextBlock(Wrap(limit), _context.Format, _context.IsRightToLeft, scale);
            }
        }

        return new TextBlock(_lines, _context.Format, _context.IsRightToLeft, scale);
    }

    private Line[] Wrap(double limit)
    {
        if (_lines.Length == 1)
        {
            return WrapperOf(0).Wrap(limit);
        }

        var wrapped = new List<Line>();
        for (var i = 0; i < _lines.Length; i++)
        {
            var fits = _lines[i].Width <= limit + LineBreaker.Tolerance;
            wrapped.AddRange(fits ? [_lines[i]] : WrapperOf(i).Wrap(limit));
        }

        return [.. wrapped];
    }

    private LineWrapper WrapperOf(int line)
    {
        _wrappers ??= new LineWrapper?[_lines.Length];
        return _wrappers[line] ??= new LineWrapper(_lines[line], _context);
    }
}
