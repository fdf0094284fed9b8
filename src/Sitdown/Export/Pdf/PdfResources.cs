using PdfSharpCore.Pdf;
using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown.Export.Pdf;

/// <summary>The fonts, pictures and opacities that content streams name, shared by all pages of one document.</summary>
internal sealed class PdfResources
{
    private readonly List<GlyphCodes> _fonts = [];
    private readonly Dictionary<FontFace, GlyphCodes> _fontOfFace = [];
    private readonly HashSet<int> _opacities = [];
    private readonly Dictionary<GlyphCodes, EmbeddedFont> _embedded = [];
    private readonly Dictionary<ImageSet.Entry, EmbeddedImage> _embeddedImages = [];
    private readonly Dictionary<EquatableArray<byte>, PdfDictionary> _profiles = [];
    private PdfDictionary? _dictionary;

    /// <summary>The pictures, each of which is named <c>/I</c><i>Number</i>.</summary>
    public ImageSet Images { get; } = new();

    /// <summary>The names of the font subsets and hashes of the pictures, once they are written.</summary>
    public string Names { get; private set; } = "";

    /// <summary>The font <c>/F</c><i>Number</i> for a run of so many glyphs.</summary>
    public GlyphCodes Font(FontFace face, int glyphs)
    {
        if (!_fontOfFace.TryGetValue(face, out var font) || !font.HasRoomFor(glyphs))
        {
            font = new GlyphCodes(face, _fonts.Count);
            _fontOfFace[face] = font;
            _fonts.Add(font);
        }

        return font;
    }

    /// <summary>The number of the state <c>/G</c><i>number</i> that sets these opacities.</summary>
    public int Opacity(byte fill, byte stroke)
    {
        var both = (fill << 8) | stroke;
        _opacities.Add(both);

        return both;
    }

    /// <summary>What pages refer to. It is empty until <see cref="WriteTo"/> is called.</summary>
    public PdfDictionary DictionaryIn(PdfDocument document) => _dictionary ??= document.NewObject();

    /// <summary>Embeds what was used so far. A later call for the same document updates the same dictionary.</summary>
    public PdfDictionary WriteTo(PdfDocument document, RenderWorkQueue workQueue, bool isArchive = false)
    {
        var fonts = new PdfDictionary(document);
        Names = "";
        foreach (var codes in _fonts)
        {
            if (!_embedded.TryGetValue(codes, out var font) || font.Entries < codes.Entries.Count)
            {
                var writer = new PdfFontWriter(document, codes);
                font = new EmbeddedFont(writer.Write(), writer.Name, codes.Entries.Count);
                _embedded[codes] = font;
            }

            for (var variant = 0; variant < font.Variants.Count; variant++)
            {
                var name = GlyphCodes.WriteName(new ByteWriter(32), codes.Number, variant);
                fonts.With(name.ToString(), font.Variants[variant]);
            }

            Names += font.Name;
        }

        var states = new PdfDictionary(document);
        foreach (var both in _opacities)
        {
            states.With(
                "/G" + MessageText.Number(both),
                MessageText.Text($"<</ca {(both >> 8) / 255.0:0.###}/CA {(both & 255) / 255.0:0.###}>>")
            );
        }

        return DictionaryIn(document)
            .With("/Font", _fonts.Count > 0 ? fonts : null)
            .With("/ExtGState", _opacities.Count > 0 ? states : null)
            .With("/XObject", Images.Entries.Count > 0 ? WriteImages(document, workQueue, isArchive) : null);
    }

    // A picture that is now drawn larger replaces its earlier copy, which is then not saved.
    private PdfDictionary WriteImages(PdfDocument document, RenderWorkQueue workQueue, bool isArchive)
    {
        var changed = Images.Entries.FindAll(entry => _embeddedImages.GetValueOrDefault(entry)?.Share != entry.Share);
        var converted = workQueue.Map(changed, entry => PdfImage.From(entry.Reduce()));
        foreach (var (entry, image) in changed.Zip(converted))
        {
            _embeddedImages[entry] = new EmbeddedImage(image.WriteTo(document, isArchive, ProfileOf(image, document)), entry.Share);
        }

        var images = new PdfDictionary(document);
        foreach (var entry in Images.Entries)
        {
            images.With("/I" + MessageText.Number(entry.Number), _embeddedImages[entry].Image);
            Names += entry.Name;
        }

        return images;
    }

    /// <summary>The photos of one camera share their colour profile.</summary>
    private PdfDictionary? ProfileOf(PdfImage image, PdfDocument document)
    {
        var profile = image.Source.Profile;
        if (profile.Length > 0 && !_profiles.ContainsKey(profile))
        {
            _profiles.Add(profile, document.NewObject().With("/N", image.ColorChannels).WithStream(profile));
        }

        return _profiles.GetValueOrDefault(profile);
    }

    private sealed record EmbeddedImage(PdfDictionary Image, double Share);

    private sealed record EmbeddedFont(List<PdfDictionary> Variants, string Name, int Entries);
}
