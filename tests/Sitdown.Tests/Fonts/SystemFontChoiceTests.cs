namespace Sitdown.Tests.Fonts;

/// <summary>The choice among the fonts of Windows and macOS, with stand-ins that have their names and traits.</summary>
public sealed class SystemFontChoiceTests
{
    [Theory]
    [InlineData("王小明", 700, null, "MicrosoftYaHei-Bold", "SimSun-Regular MicrosoftYaHei-Regular MicrosoftYaHei-Bold")]
    [InlineData("王小明", 400, null, "MicrosoftYaHei-Regular", "SimSun-Regular SimHei-Regular MicrosoftYaHei-Regular MicrosoftYaHei-Bold")]
    [InlineData("王小明", 400, null, "SimHei-Regular", "SimSun-Regular SimHei-Regular")]
    [InlineData("王小明", 400, "ja", "HiraginoSans-Regular", "HiraginoSans-Regular MicrosoftYaHei-Regular")]
    [InlineData("王小明", 400, "yue", "MicrosoftYaHei-Regular", "DFKai-SB-Regular MicrosoftYaHei-Regular")]
    [InlineData("สม", 400, null, "LeelawadeeUI-Regular", "LeelawadeeUI-Regular Silom-Regular")]
    [InlineData("สม", 400, null, "Thonburi-Regular", "Thonburi-Regular Silom-Regular")]
    [InlineData("สม", 700, null, "Silom-Bold", "Thonburi-Regular Silom-Regular Silom-Bold")]
    public void Fallback_takes_the_same_kind_and_weight_and_then_the_interface_font(
        string text,
        int weight,
        string? lang,
        string expected,
        string installed
    ) => Assert.Equal(expected, FacesOf(text, new TextStyle { Weight = weight, Lang = lang }, installed));

    [SkippableFact]
    public void A_serif_font_falls_back_on_a_serif_font()
    {
        var style = new TextStyle { Font = "Noto Serif" };

        Assert.Equal("SimSun-Regular", FacesOf("王小明", style, "SimSun-Regular SimHei-Regular", Needs.Font("NotoSerif-Regular.ttf")));
    }

    [SkippableFact]
    public void An_interface_font_of_macOS_counts_as_able_to_join_Arabic()
    {
        var fonts = FontLibrary.FromPaths(Needs.Font("DejaVuSansMono.ttf"), TestFonts.StandIn("GeezaPro-Regular"));

        Assert.Equal("GeezaPro-Regular", new Typeset("محمد", fonts: fonts).Faces);
    }

    [Theory]
    [InlineData("Segoe UI", 400, "SegoeUI-Regular", "SegoeUI-Regular SegoeUI-Bold SegoeUIVariable-Regular")]
    [InlineData("segoe ui", 650, "SegoeUI-Bold", "SegoeUI-Regular SegoeUI-Bold SegoeUIVariable-Regular")]
    [InlineData("Segoe UI Variable", 400, "SegoeUIVariable-Regular", "SegoeUI-Regular SegoeUI-Bold SegoeUIVariable-Regular")]
    [InlineData("Segoe UI", 400, "SegoeUIVariable-Regular", "SegoeUIVariable-Regular")]
    public void The_family_that_was_named_comes_before_its_variable_edition(string font, int weight, string expected, string installed) =>
        Assert.Equal(expected, FacesOf("Ada", new TextStyle { Font = font, Weight = weight }, installed));

    private static string FacesOf(string text, TextStyle style, string installed, params string[] given)
    {
        using var system = new ScratchFolder();
        foreach (var name in installed.Split(' '))
        {
            File.Copy(TestFonts.StandIn(name), system.PathOf(name + ".ttf"));
        }

        return new Typeset(text, style, TestFonts.WithSystem(system.Root, given)).Faces;
    }
}
