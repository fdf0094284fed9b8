using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>The operands of <c>Tr</c>.</summary>
internal enum TextRenderingMode
{
    Fill,
    Stroke,
    FillAndStroke,
    Invisible,
}

/// <summary>Sets colours and pens in a content stream, and leaves out what is set already.</summary>
internal sealed class PaintState(ByteWriter output, PdfResources resources)
{
    private readonly Stack<Settings> _saved = new();
    private Settings _current;

    /// <summary>Starts a stream from the state of a fresh page.</summary>
    public void Start()
    {
        _current = new Settings
        {
            Fill = Rgba.Black,
            Stroke = Rgba.Black,
            Width = 1,
        };
        output.Bytes("4 M\n"u8);
    }

    /// <summary>Undoes all that a form may inherit from the page that shows it.</summary>
    public void ResetInherited()
    {
        output.Bytes("0 g 0 G 1 w 0 J 0 j[]0 d 0 Tc 0 Tw 100 Tz 0 Ts 0 Tr\n"u8);
        WriteOpacity();
    }

    public void Save()
    {
        _saved.Push(_current);
        output.Bytes("q\n"u8);
    }

    public void Restore()
    {
        _current = _saved.Pop();
        output.Bytes("Q\n"u8);
    }

    public void Use(Rgba fill, Pen? pen)
    {
        var fillAlpha = _current.Fill.A;
        var strokeAlpha = _current.Stroke.A;
        if (fill.IsVisible)
        {
            SetColor(ref _current.Fill, fill, "rg\n"u8);
        }

        if (pen is not null)
        {
            SetColor(ref _current.Stroke, pen.Color, "RG\n"u8);
            SetLine(pen);
        }

        if (fillAlpha != _current.Fill.A || strokeAlpha != _current.Stroke.A)
        {
            WriteOpacity();
        }
    }

    public void UseFont(int font, int variant, double size, TextRenderingMode renderingMode)
    {
        if (font != _current.Font || variant != _current.FontVariant || size != _current.FontSize)
        {
            GlyphCodes.WriteName(output, font, variant).Byte(' ').Number(size, 4).Bytes(" Tf\n"u8);
        }

        if (renderingMode != _current.RenderingMode)
        {
            output.Fixed((int)renderingMode).Bytes(" Tr\n"u8);
        }

        _current.Font = font;
        _current.FontVariant = variant;
        _current.FontSize = size;
        _current.RenderingMode = renderingMode;
    }

    private void WriteOpacity() => output.Bytes("/G"u8).Fixed(resources.Opacity(_current.Fill.A, _current.Stroke.A)).Bytes(" gs\n"u8);

    private void SetColor(ref Rgba current, Rgba color, ReadOnlySpan<byte> setter)
    {
        if (color.R != current.R || color.G != current.G || color.B != current.B)
        {
            output.Fixed(Channel(color.R), 3).Byte(' ');
            output.Fixed(Channel(color.G), 3).Byte(' ');
            output.Fixed(Channel(color.B), 3).Byte(' ');
            output.Bytes(setter);
        }

        current = color;

        // Rounded up, so that readers which round and readers which cut off both get the byte back.
        static int Channel(byte value) => ((value * 1000) + 254) / 255;
    }

    private void SetLine(Pen pen)
    {
        if (pen.Width != _current.Width)
        {
            output.Number(pen.Width, 3).Bytes(" w\n"u8);
        }

        var (on, off) = pen.Pattern ?? default;
        if (on != _current.DashOn || off != _current.DashOff)
        {
            output.Byte('[');
            if (off > 0)
            {
                output.Number(on, 3).Byte(' ').Number(off, 3);
            }

            output.Bytes("]0 d\n"u8);
        }

        _current.Width = pen.Width;
        _current.DashOn = on;
        _current.DashOff = off;
    }

    private struct Settings
    {
        public Rgba Fill;
        public Rgba Stroke;
        public double Width;
        public double DashOn;
        public double DashOff;
        public int Font;
        public int FontVariant;
        public double FontSize;
        public TextRenderingMode RenderingMode;
    }
}
