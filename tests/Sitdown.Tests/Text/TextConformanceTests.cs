using System.Text.Json;
using Sitdown.Tests.Fonts;
using UglyToad.PdfPig;

namespace Sitdown.Tests.Text;

public class TextConformanceTests
{
    private const double Tolerance = 0.05;

    private static readonly Dictionary<string, JsonElement> Cases = ConformanceData
        .Read("text.jsonl")
        .ToDictionary(json => json.GetProperty("id").GetString()!);

    public static TheoryData<string> Ids => [.. Cases.Keys];

    [SkippableTheory]
    [MemberData(nameof(Ids))]
    public void A_text_measures_as_in_Typst(string id)
    {
        var size = ConformanceData
            .StyleOf(Cases[id].GetProperty("style"))
            .Measure(Cases[id].GetProperty("text").GetString()!, TestFonts.Conformance);

        Assert.Equal(Cases[id].GetProperty("width").GetDouble(), size.Width, Tolerance);
        Assert.Equal(Cases[id].GetProperty("height").GetDouble(), size.Height, Tolerance);
    }

    [SkippableTheory]
    [MemberData(nameof(Ids))]
    public void Every_glyph_of_a_name_stands_in_the_PDF_where_Typst_puts_it(string id)
    {
        var chart = SeatingChart
            .Free(1, 1)
            .HTable(Cases[id].GetProperty("text").GetString()!)
            .TextStyle(ChartPart.Seat, ConformanceData.StyleOf(Cases[id].GetProperty("style")))
            .Build();

        using var pdf = PdfDocument.Open(chart.Render(new ChartRenderOptions { Fonts = TestFonts.Conformance }));

        var page = pdf.GetPage(1);
        var left = (page.Width - Cases[id].GetProperty("width").GetDouble()) / 2;
        Assert.Equal(
            Cases[id].GetProperty("glyphX").EnumerateArray().Select(x => x.GetDouble()),
            page.Letters.Select(letter => letter.StartBaseLine.X - left).Order(),
            (expected, actual) => Math.Abs(expected - actual) <= Tolerance
        );
    }
}
