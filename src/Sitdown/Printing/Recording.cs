using Sitdown.Documents;
using Sitdown.Text;

namespace Sitdown.Printing;

/// <summary>One call of a user's callback: the pages that it draws, and what its canvases share.</summary>
internal sealed class Recording(DrawingContext context, bool hasOwnPages)
{
    private readonly List<Layer> _pages = [];
    private bool _isOver;

    public DrawingContext Context => context;

    /// <summary>Whether the callback may ask for further pages.</summary>
    public bool HasOwnPages => hasOwnPages;

    public static List<Drawing> Run(Action<ChartCanvas> draw, DrawingContext context, bool hasOwnPages)
    {
        var recording = new Recording(context, hasOwnPages);
        draw(recording.AddPage());
        recording._isOver = true;

        return recording._pages.ConvertAll(DrawingOf);

        static Drawing DrawingOf(Layer layer) => (page, typesetter, _) => layer.Paint(page, typesetter, page.Items);
    }

    public ChartCanvas AddPage()
    {
        ThrowIfOver();
        _pages.Add(new Layer());
        return new ChartCanvas(this, _pages[^1], Context.Page.Content, isInEntry: false);
    }

    public TextFormat FormatOf(TextStyle? style)
    {
        ThrowIfOver();
        return context.Formats.Of(style);
    }

    public void ThrowIfOver()
    {
        if (_isOver)
        {
            throw new InvalidOperationException("A canvas works only until its callback returns; do not keep it, and await nothing there.");
        }
    }
}
