namespace Sitdown.Fonts;

/// <summary>The faces inside the assembly. Upright Noto Sans is read in place, and the others are unpacked when first needed.</summary>
internal static class BundledFaces
{
    public static FaceEntry[] Sans()
    {
        var regular = Read(FontMemory.FromResource("NotoSans-Regular.ttf"));
        var bold = Read(FontMemory.FromResource("NotoSans-Bold.ttf"));
        return [regular, bold, Italic(regular.Traits, "Italic"), Italic(bold.Traits, "Bold Italic")];
    }

    public static FaceEntry[] Serif() =>
        [Read(FontMemory.FromPackedResource("EBGaramond12-Regular.ttf")), Read(FontMemory.FromPackedResource("EBGaramond12-Italic.ttf"))];

    // What matching asks of an italic follows from its upright face, so choosing among them unpacks nothing.
    private static FaceEntry Italic(FaceTraits upright, string style)
    {
        var file = $"NotoSans-{style.Replace(" ", "", StringComparison.Ordinal)}";
        var names = upright.Names with { FullName = $"{upright.Family} {style}", PostScriptName = file };
        var traits = upright with { Names = names, Slant = FontSlant.Italic };
        return new FaceEntry(traits, new Lazy<FontMemory>(() => FontMemory.FromPackedResource($"{file}.ttf")));
    }

    private static FaceEntry Read(FontMemory memory) => new(FontInfo.ReadTrusted(memory), new Lazy<FontMemory>(memory));
}
