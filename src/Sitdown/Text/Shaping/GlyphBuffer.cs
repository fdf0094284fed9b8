using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Gathers the glyphs that HarfBuzz gives for a line, in logical order: those of a right-to-left run are reversed.</summary>
internal sealed unsafe class GlyphBuffer : IDisposable
{
    private const int LeftToRight = 4;
    private const int RightToLeft = 5;
    private const uint RemoveDefaultIgnorables = 8;
    private const uint ProduceUnsafeToConcat = 0x40;
    private const uint UnsafeToBreakOrConcat = 3;

    private const char FirstPastCyrillic = '\u0530';

    // One small page is done before a cache would pay.
    private const int RunsBeforeCaching = 200;

    private readonly List<ShapedGlyph> _glyphs = [];
    private readonly IntPtr _defaultLanguage;
    private IntPtr _buffer;
    private WordCache? _words;
    private long _runs;

    /// <param name="marksFailedRules">Whether a glyph is also unsafe to break where a rule has looked at it, and has not applied.</param>
    /// <exception cref="SeatingChartException">The native library is missing or too old.</exception>
    public GlyphBuffer(bool marksFailedRules = false)
    {
        // Without a language, HarfBuzz would follow the process's locale. This call also checks the native library.
        _defaultLanguage = TextFormat.LanguageOf(lang: null, region: null);
        _buffer = HarfBuzz.hb_buffer_create();
        HarfBuzz.hb_buffer_set_flags(_buffer, RemoveDefaultIgnorables | (marksFailedRules ? ProduceUnsafeToConcat : 0));
    }

    public int Count => _glyphs.Count;

    public Span<ShapedGlyph> From(int first) => CollectionsMarshal.AsSpan(_glyphs)[first..];

    public void Add(ReadOnlySpan<ShapedGlyph> glyphs) => _glyphs.AddRange(glyphs);

    public void Clear() => _glyphs.Clear();

    /// <summary>Removes the glyphs from a place on, and returns them.</summary>
    [MethodImpl(Hot.Path)]
    public ShapedGlyph[] TakeFrom(int first)
    {
        var taken = From(first).ToArray();
        CollectionsMarshal.SetCount(_glyphs, first);
        return taken;
    }

    /// <summary>Shapes a run. The rest of the line is its context, so that letters join even where the font changes.</summary>
    [MethodImpl(Hot.Path)]
    public void Shape(string text, TextRun run, FontFace face, TextFormat format)
    {
        ObjectDisposedException.ThrowIf(_buffer == 0, this);
        _runs++;
        var isWholeLine = run.End - run.Start == text.Length;
        if (_runs < RunsBeforeCaching || !isWholeLine)
        {
            ShapeAnew(text, run, face, format);
            return;
        }

        var isDivisible = run is { Level: 0, Script: Scripts.Latin or Scripts.Greek or Scripts.Cyrillic } && face.HasInertSpace;
        var start = 0;
        while (start < text.Length)
        {
            var end = isDivisible ? WordEnd(text, start) : text.Length;
            ShapeWord(text, run.Part(start, end), face, format);
            start = end;
        }
    }

    /// <summary>A word ends after a space that an ordinary letter or digit follows. A mark would join that space.</summary>
    [MethodImpl(Hot.Path)]
    private static int WordEnd(string text, int start)
    {
        for (var end = start + 1; end < text.Length; end++)
        {
            if (text[end - 1] == ' ' && text[end] < FirstPastCyrillic && char.IsLetterOrDigit(text[end]))
            {
                return end;
            }
        }

        return text.Length;
    }

    [MethodImpl(Hot.Path)]
    private void ShapeWord(string text, TextRun run, FontFace face, TextFormat format)
    {
        var word = text.AsSpan(run.Start..run.End);
        if (word.Length > WordCache.LongestWord)
        {
            ShapeAnew(text, run, face, format);
            return;
        }

        _words ??= new WordCache();
        var key = new ShapingKey(face, format.Features.All, format.Language, run.Script, run.Level);
        var isNumber = run.Level == 0 && !word.ContainsAnyExceptInRange('0', '9');
        if (isNumber && _words.DigitsOf(key, format) is [_, ..] digits)
        {
            AddNumber(text, run, digits);
            return;
        }

        var hash = WordCache.HashOf(word, face);
        var first = Count;
        if (_words.Find(hash, word, key) is { } known)
        {
            Add(known);
            ShapedGlyph.MoveClusters(From(first), run.Start);
            return;
        }

        ShapeAnew(text, run, face, format);
        _words.Offer(hash, word, key, From(first), run.Start);
    }

    private Span<ShapedGlyph> Append(int count)
    {
        CollectionsMarshal.SetCount(_glyphs, Count + count);
        return From(Count - count);
    }

    [MethodImpl(Hot.Path)]
    private void AddNumber(string text, TextRun run, ShapedGlyph[] digits)
    {
        var glyphs = Append(run.End - run.Start);
        for (var at = run.Start; at < run.End; at++)
        {
            ref var glyph = ref glyphs[at - run.Start];
            glyph = digits[text[at] - '0'];
            glyph.Start = at;
            glyph.End = at + 1;
        }
    }

    [MethodImpl(Hot.Path)]
    private void ShapeAnew(string text, TextRun run, FontFace face, TextFormat format)
    {
        HarfBuzz.hb_buffer_clear_contents(_buffer);
        HarfBuzz.hb_buffer_set_direction(_buffer, run.IsRightToLeft ? RightToLeft : LeftToRight);
        HarfBuzz.hb_buffer_set_script(_buffer, run.Script);
        HarfBuzz.hb_buffer_set_language(_buffer, format.Language == 0 ? _defaultLanguage : format.Language);
        fixed (char* units = text)
        {
            HarfBuzz.hb_buffer_add_utf16(_buffer, units, text.Length, (uint)run.Start, run.End - run.Start);
        }

        fixed (HarfBuzz.Feature* features = format.Features.All)
        {
            HarfBuzz.hb_shape(face.Font, _buffer, features, (uint)format.Features.All.Length);
        }

        if (HarfBuzz.hb_buffer_allocation_successful(_buffer) == 0)
        {
            MemoryShortage.ThrowIfShort("shape a text", (long)text.Length * sizeof(HarfBuzz.GlyphInfo));
        }

        Collect(run, face);
    }

    public void Dispose()
    {
        HarfBuzz.hb_buffer_destroy(_buffer);
        _buffer = 0;
    }

    [MethodImpl(Hot.Path)]
    private void Collect(TextRun run, FontFace face)
    {
        uint count;
        var infos = HarfBuzz.hb_buffer_get_glyph_infos(_buffer, &count);
        var positions = HarfBuzz.hb_buffer_get_glyph_positions(_buffer, &count);
        var glyphs = Append((int)count);
        double em = face.UnitsPerEm;
        var start = run.End;
        var end = run.End;
        for (var i = glyphs.Length - 1; i >= 0; i--)
        {
            var from = run.IsRightToLeft ? glyphs.Length - 1 - i : i;
            if (infos[from].Cluster < start)
            {
                end = start;
                start = infos[from].Cluster;
            }

            ref var glyph = ref glyphs[i];
            glyph.Face = face;
            glyph.Id = (ushort)infos[from].Id;
            glyph.Level = run.Level;
            glyph.Start = start;
            glyph.End = end;
            glyph.Advance = (float)(positions[from].XAdvance / em);
            glyph.XOffset = (float)(positions[from].XOffset / em);
            glyph.YOffset = (float)(-positions[from].YOffset / em);
            glyph.IsUnsafeToBreak = (infos[from].Flags & UnsafeToBreakOrConcat) != 0;
        }
    }
}
