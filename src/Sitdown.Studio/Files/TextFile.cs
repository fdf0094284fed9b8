using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Sitdown.Studio.Files;

/// <summary>A file as it was read. Its text goes back into the same bytes.</summary>
internal sealed class TextFile
{
    private readonly Encoding _encoding;

    public TextFile(string path, byte[] bytes)
    {
        Path = path;
        Bytes = bytes;
        using var reader = new StreamReader(new MemoryStream(bytes), new UTF8Encoding(false));
        var text = reader.ReadToEnd();
        _encoding = reader.CurrentEncoding;

        // The compiler takes a file in any code page. Latin-1 may misread its letters, but keeps each byte.
        if (!Encode(text).AsSpan().SequenceEqual(bytes))
        {
            _encoding = Encoding.Latin1;
            text = _encoding.GetString(bytes);
        }

        Text = SourceText.From(text, _encoding);
    }

    public string Path { get; }

    public byte[] Bytes { get; }

    /// <summary>Without a byte-order mark.</summary>
    public SourceText Text { get; }

    public SourceText TextWith(IEnumerable<TextChange> changes) =>
        Text.WithChanges(changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End));

    public byte[] BytesWith(IEnumerable<TextChange> changes) => Encode(TextWith(changes).ToString());

    private byte[] Encode(string text) => [.. _encoding.Preamble, .. _encoding.GetBytes(text)];
}
