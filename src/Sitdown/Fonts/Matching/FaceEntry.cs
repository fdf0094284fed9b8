namespace Sitdown.Fonts;

/// <summary>A face of a collection. Its character map is read, and its file opened, when first needed. It is thread-safe.</summary>
internal sealed class FaceEntry
{
    private readonly Lazy<FontMemory> _memory;
    private readonly Lazy<FontInfo?> _info;
    private readonly bool _isSystemFont;
    private readonly List<WeakReference<FontFace>> _instances = [];
    private FontFace? _face;
    private CharacterMap? _characters;

    /// <summary>A face that has been read and found valid.</summary>
    public FaceEntry(FontInfo info, Lazy<FontMemory> memory)
    {
        Traits = info.Traits;
        Path = info.Path;
        Index = info.Index;
        _memory = memory;
        _info = new Lazy<FontInfo?>(info);
    }

    /// <summary>A face that is known to be valid, and has not been read yet.</summary>
    public FaceEntry(FaceTraits traits, Lazy<FontMemory> memory)
    {
        Traits = traits;
        _memory = memory;
        _info = new Lazy<FontInfo?>(() => FontInfo.ReadTrusted(memory.Value));
    }

    /// <summary>A face of the system's, which is passed over if it turns out to be damaged or gone.</summary>
    public FaceEntry(FaceTraits traits, string path, int index, Lazy<FontMemory> memory)
    {
        Traits = traits;
        Path = path;
        Index = index;
        _memory = memory;
        _isSystemFont = true;

        // This mode does not remember an exception, such as a passing lack of memory.
        _info = new Lazy<FontInfo?>(() => TryRead(file => FontInfo.Read(file, path, index)), LazyThreadSafetyMode.PublicationOnly);
    }

    public FaceTraits Traits { get; }

    public string? Path { get; }

    public int Index { get; }

    /// <summary>Null if the face is damaged.</summary>
    public FontInfo? Info => _info.Value;

    public CharacterMap Characters => _characters ??= ReadCharacters() ?? CharacterMap.Empty;

    /// <summary>False if the script's letters join or reorder and the face has no rules for that, as Arabic in a maths font.</summary>
    public bool CanShape(uint script)
    {
        // Apple's interface fonts have their rules in a table that names no script.
        if (Scripts.ShapingTags(script) is not { } tags || (Traits.HasAppleShaping && Traits.InterfaceRank >= 0))
        {
            return true;
        }

        return Info is { } info && Array.Exists(tags, info.Scripts.Contains);
    }

    /// <summary>The face, or its instance nearest to the query; null if it is a system font that cannot be read.</summary>
    public FontFace? Open(FontQuery query)
    {
        if (_face is { } opened)
        {
            return opened;
        }

        try
        {
            return Info is { } info ? Instance(info, query.VariationsOf(Traits)) : null;
        }
        catch (Exception exception) when (FontErrors.IsUnreadable(exception))
        {
            return _isSystemFont ? null : throw FontErrors.Describe(Path, exception);
        }
    }

    // An instance that is still in use is found again, so that a document embeds it once; the others are let go.
    private FontFace Instance(FontInfo info, (string Tag, float Value)[] variations)
    {
        lock (_instances)
        {
            if (variations.Length == 0)
            {
                _face ??= new FontFace(_memory.Value, info, variations);
                return _face;
            }

            _instances.RemoveAll(instance => !instance.TryGetTarget(out _));
            foreach (var instance in _instances)
            {
                if (instance.TryGetTarget(out var known) && known.Variations.SequenceEqual(variations))
                {
                    return known;
                }
            }

            var face = new FontFace(_memory.Value, info, variations);
            _instances.Add(new WeakReference<FontFace>(face));
            return face;
        }
    }

    private CharacterMap? ReadCharacters() => _isSystemFont ? TryRead(file => CharacterMap.Read(new Sfnt(file, Index))) : Info?.Characters;

    private T? TryRead<T>(Func<FontSource, T> read)
        where T : class
    {
        try
        {
            using var file = new FileFontSource(Path!);
            return read(file);
        }
        catch (Exception exception) when (FontErrors.IsUnreadable(exception))
        {
            return null;
        }
    }
}
