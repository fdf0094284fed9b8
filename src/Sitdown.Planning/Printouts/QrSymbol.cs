using System.Text;
using ZXing;
using ZXing.QrCode.Internal;
using Encoder = ZXing.QrCode.Internal.Encoder;

namespace Sitdown.Printouts;

/// <summary>The black and white modules of a QR code.</summary>
internal sealed class QrSymbol
{
    // The standard asks for so many white modules on each side.
    private const int QuietZone = 4;

    // In points. Smaller modules blur on an office printer, and a phone cannot focus on them.
    private const double SmallestModule = 1.1;

    private readonly ByteMatrix _modules;

    public QrSymbol(string text)
    {
        // Readers guess at the letters of a code that does not name its encoding.
        var hints = new Dictionary<EncodeHintType, object> { [EncodeHintType.CHARACTER_SET] = "UTF-8" };
        try
        {
            _modules = Encoder.encode(text, ErrorCorrectionLevel.M, Ascii.IsValid(text) ? null : hints).Matrix;
        }
        catch (WriterException)
        {
            throw new SeatingPlanException($"a text of {text.Length} letters is too long for a QR code; shorten it, or give a link to it");
        }
    }

    /// <summary>In points, with the quiet zone.</summary>
    public double LeastSide => (_modules.Width + (2 * QuietZone)) * SmallestModule;

    public void Draw(ChartCanvas canvas, string description)
    {
        var side = Math.Min(canvas.Width, canvas.Height);
        if (side < LeastSide - 0.01)
        {
            var sizes = $"needs {(int)Math.Ceiling(LeastSide)}pt each way to be read, and has {(int)side}pt";
            throw new SeatingPlanException($"the QR code '{description}' {sizes}; shorten its text, or give it more room");
        }

        var square = canvas.Part((canvas.Width - side) / 2, (canvas.Height - side) / 2, side, side).Figure(description);
        var module = side / (_modules.Width + (2 * QuietZone));
        square.Box(new BlockStyle { Fill = "white" });
        square.Inside(QuietZone * module).Shape(Bars(module), "black");
    }

    /// <summary>A rectangle for each run of black modules in a row.</summary>
    private IEnumerable<IEnumerable<(double X, double Y)>> Bars(double module)
    {
        for (var row = 0; row < _modules.Height; row++)
        {
            var (top, bottom) = (row * module, (row + 1) * module);
            var start = 0;
            for (var end = 0; end <= _modules.Width; end++)
            {
                var isBlack = end < _modules.Width && _modules[end, row] == 1;
                if (!isBlack && end > start)
                {
                    yield return [(start * module, top), (end * module, top), (end * module, bottom), (start * module, bottom)];
                }

                start = isBlack ? start : end + 1;
            }
        }
    }
}
