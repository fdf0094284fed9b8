using Sitdown.Core;

namespace Sitdown.Images;

/// <summary>Makes the exceptions for one picture, each of which names it.</summary>
internal readonly struct ImageErrors(string? name)
{
    private const int LongestName = 500;

    /// <summary>"the picture '17.jpg'".</summary>
    public string Subject => name is null ? "the picture" : $"the picture '{MessageText.OneLine(name, LongestName)}'";

    public SeatingChartException Damaged(string cause) =>
        new(DiagnosticId.BadImage, $"{Subject} is damaged: {cause}; copy it again, or open it in a photo program and save it anew");

    public SeatingChartException Unsupported(string kind) =>
        new(DiagnosticId.BadImage, $"{Subject} is {kind}, which Sitdown cannot draw; save it as an ordinary JPEG or PNG");

    /// <summary>Throws if the file has too many bytes.</summary>
    public void CheckLength(long length)
    {
        if (length > ImageLimits.Bytes)
        {
            var message = MessageText.Text($"{Subject} is larger than {ImageLimits.Bytes >> 20} MB; save a smaller copy");
            throw new SeatingChartException(DiagnosticId.TooLarge, message);
        }
    }

    /// <summary>Throws if the picture has no pixels, or too many.</summary>
    public void CheckSize(long width, long height, int mostPixels)
    {
        if (width == 0 || height == 0)
        {
            throw Damaged("its width or its height is 0");
        }

        if (Math.Max(width, height) > ImageLimits.Side || width * height > mostPixels)
        {
            var limit = MessageText.Text($"{ImageLimits.Side} a side and {mostPixels / 1_000_000} million in all");
            var cause = MessageText.Text($"{Subject} is {width} by {height} pixels, and the limit is {limit}");
            throw new SeatingChartException(DiagnosticId.TooLarge, $"{cause}; save a smaller copy");
        }
    }
}
