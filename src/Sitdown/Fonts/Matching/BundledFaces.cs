namespace Sitdown.Fonts;

/// <summary>The faces inside the assembly. Regular Noto Sans is read in place, and each of the others is unpacked when first needed.</summary>
internal static class BundledFaces
{
    public static FaceEntry[] Sans()
    {
        var memory = FontMemory.FromResource("NotoSans-Regular.ttf");
        var regular = new FaceEntry(FontInfo.ReadTrusted(memory), new Lazy<FontMemory>(memory));
        return
        [
            regular,
            Sibling(regular.Traits, "Bold", 700, FontSlant.Normal),
            Sibling(regular.Traits, "Italic", 400, FontSlant.Italic),
            Sibling(regular.Traits, "Bold Italic", 700, FontSlant.Italic),
        ];
    }

    public static FaceEntry[] Serif() => [Unpacked("EBGaramond12-Regular.ttf"), Unpacked("EBGaramond12-Italic.ttf")];

    // What matching asks of a face follows from the regular one, so choosing among them unpacks nothing.
    private static FaceEntry Sibling(FaceTraits regular, string style, int weight, FontSlant slant)
    {
        var file = $"NotoSans-{style.Replace(" ", "", StringComparison.Ordinal)}";
        var names = regular.Names with { FullName = $"{regular.Family} {style}", PostScriptName = file };
        var traits = regular with { Names = names, Weight = weight, Slant = slant };
        return new FaceEntry(traits, new Lazy<FontMemory>(() => FontMemory.FromPackedResource($"{file}.ttf")));
    }

    private static FaceEntry Unpacked(string name)
    {
        var memory = FontMemory.FromPackedResource(name);
        return new FaceEntry(FontInfo.ReadTrusted(memory), new Lazy<FontMemory>(memory));
    }
}
