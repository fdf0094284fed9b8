using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Export.Svg;

/// <summary>Writes the attributes of SVG elements.</summary>
internal static class SvgAttributes
{
    private const int MatrixDecimals = 7;

    public static ByteWriter Attribute(this ByteWriter output, ReadOnlySpan<byte> name, double value, int decimals = 2) =>
        output.Open(name).Number(value, decimals).Byte('"');

    public static ByteWriter Attribute(this ByteWriter output, ReadOnlySpan<byte> name, string? text) =>
        text is null ? output : output.Open(name).Text(SafeText.Escape(text)).Byte('"');

    public static ByteWriter Bounds(this ByteWriter output, Box box) =>
        output
            .Attribute("x"u8, Math.Min(box.X, box.Right))
            .Attribute("y"u8, Math.Min(box.Y, box.Bottom))
            .Attribute("width"u8, Math.Abs(box.Width))
            .Attribute("height"u8, Math.Abs(box.Height));

    public static ByteWriter Matrix(this ByteWriter output, Transform transform)
    {
        output.Open("transform"u8).Bytes("matrix("u8);
        ReadOnlySpan<double> allButLast = [transform.A, transform.B, transform.C, transform.D, transform.E];
        foreach (var value in allButLast)
        {
            output.Number(value, MatrixDecimals).Byte(' ');
        }

        return output.Number(transform.F, MatrixDecimals).Bytes(")\""u8);
    }

    /// <summary>A fill and a stroke, for an element that has <paramref name="scale"/> units to a point.</summary>
    public static ByteWriter Paint(this ByteWriter output, Rgba fill, Pen? pen, double scale = 1)
    {
        output.Color("fill"u8, "fill-opacity"u8, fill);
        if (pen is null)
        {
            return output;
        }

        output.Color("stroke"u8, "stroke-opacity"u8, pen.Color).Attribute("stroke-width"u8, pen.Width * scale, 3);
        if (pen.Pattern is { } dashes)
        {
            output.Open("stroke-dasharray"u8).Number(dashes.On * scale, 3).Byte(' ').Number(dashes.Off * scale, 3).Byte('"');
        }

        return output;
    }

    public static ByteWriter PathData(this ByteWriter output, PathStep[] steps, double scale = 1, int decimals = 2)
    {
        output.Open("d"u8);
        foreach (var step in steps)
        {
            output.Byte("MLCZ"u8[(int)step.Verb]);
            if (step.Verb == PathVerb.Cubic)
            {
                Point(step.X1, step.Y1).Byte(' ');
                Point(step.X2, step.Y2).Byte(' ');
            }

            if (step.Verb != PathVerb.Close)
            {
                Point(step.X, step.Y);
            }
        }

        return output.Byte('"');

        ByteWriter Point(double x, double y) => output.Number(x * scale, decimals).Byte(' ').Number(y * scale, decimals);
    }

    private static ByteWriter Open(this ByteWriter output, ReadOnlySpan<byte> name) => output.Byte(' ').Bytes(name).Bytes("=\""u8);

    private static ByteWriter Color(this ByteWriter output, ReadOnlySpan<byte> name, ReadOnlySpan<byte> opacityName, Rgba color)
    {
        if (!color.IsVisible)
        {
            return output.Open(name).Bytes("none\""u8);
        }

        output.Open(name).Byte('#').Hex((color.R << 16) | (color.G << 8) | color.B, 6).Byte('"');
        return color.A == 255 ? output : output.Attribute(opacityName, color.A / 255.0, 3);
    }
}
