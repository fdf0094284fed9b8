using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Sitdown.Testing;
using UglyToad.PdfPig;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>The renders of the soak run. Rooms, names, photos, fonts, sizes, formats and tagging change from one to the next.</summary>
internal sealed partial class SoakRenders
{
    private const int RendersPerNewLibrary = 50;
    private const string ScaleBarUnit = "m";

    private static readonly string[] Families = ["Noto Sans", "DejaVu Serif", "Linux Libertine O", "Inter"];

    private readonly string[] _files = Array.ConvertAll(
        ["DejaVuSerif.ttf", "LinLibertine_R.otf", "Inter-roman.var.ttf", "NotoSansArabic-Regular.ttf", "NotoSansCJK-Regular.ttc"],
        Needs.Font
    );

    // The large one is scaled down in each render, by native code.
    private readonly byte[][] _photos =
    [
        TestImages.Make("JPEG", TestImages.Quarters),
        TestImages.Make("PNG32", [.. TestImages.Quarters, "-transparent", "red"]),
        TestImages.Make("JPEG", [.. TestImages.Quarters, "-scale", "900%"]),
    ];

    private readonly FontLibrary _shared;

    public SoakRenders() => _shared = FontLibrary.FromPaths(_files);

    public void RenderAndCheck(int number)
    {
        var random = new Random(number);
        var names = Enumerable.Range(0, 8).Select(_ => Name(random)).ToList();
        var style = new TextStyle
        {
            Font = Families[random.Next(Families.Length)],
            Weight = random.Next(100, 901),
            Size = $"{random.Next(8, 30)}pt",
        };
        var isMeasured = random.Next(4) == 0;
        var chart = Room(isMeasured, random).TextStyle(ChartPart.Seat, style).Build().WithNames(names);
        if (random.Next(4) == 0)
        {
            var photo = ChartImage.FromBytes(_photos[random.Next(_photos.Length)]);
            chart = chart.WithSeats(
                chart.Seats.Take(3).ToDictionary(seat => seat.Label, _ => new SeatOptions { Photo = photo, Badges = ["12"] })
            );
        }

        var format = random.Next(10) switch
        {
            0 => ChartFormat.Svg,
            1 => ChartFormat.Html,
            _ => ChartFormat.Pdf,
        };
        var fonts = random.Next(RendersPerNewLibrary) == 0 ? FontLibrary.FromPaths(_files) : _shared;
        var file = chart.Render(
            new ChartRenderOptions
            {
                Format = format,
                Fonts = fonts,
                Accessible = random.Next(3) == 0,
            }
        );
        if (!Holds(file, format, names, isMeasured ? ScaleBarUnit : ""))
        {
            throw new InvalidOperationException($"render {number} does not hold its names: {string.Join(", ", names)}");
        }
    }

    private static ChartBuilder Room(bool isMeasured, Random random)
    {
        var desks = new DeskOptions
        {
            Seats = 2,
            X = 1.5,
            Y = 2,
            RepeatX = 4,
            StepX = 2,
            Angle = random.Next(-30, 30),
        };
        return isMeasured ? SeatingChart.Measured(9, 4).Desk(desks) : SeatingChart.FloorPlan("AA.BB\nCC.DD");
    }

    private static string Name(Random random)
    {
        var (first, last, length) = random.Next(8) switch
        {
            0 => ('\u4E00', '\u9FA5', 3),
            1 => ('\u0641', '\u064A', 5),
            2 => ('а', 'я', 7),
            _ => ('a', 'z', 9),
        };
        return string.Concat(Enumerable.Range(0, length).Select(_ => (char)random.Next(first, last + 1)));
    }

    // The reader keeps every name that it has ever seen, so fresh tags would pass for a leak of ours.
    private static byte[] WithOneSubsetTag(byte[] pdf) =>
        Encoding.Latin1.GetBytes(SubsetTag().Replace(Encoding.Latin1.GetString(pdf), "$1 /SUBSET+"));

    [GeneratedRegex(@"(/BaseFont|/FontName) /[A-Z]{6}\+")]
    private static partial Regex SubsetTag();

    private static bool Holds(byte[] file, ChartFormat format, List<string> names, string otherLetters)
    {
        switch (format)
        {
            case ChartFormat.Svg:
                return XDocument
                    .Load(new MemoryStream(file))
                    .Descendants()
                    .Attributes("data-name")
                    .Select(name => name.Value)
                    .Order()
                    .SequenceEqual(names.Order());
            case ChartFormat.Html:
                var html = WebUtility.HtmlDecode(Encoding.UTF8.GetString(file));
                return html.EndsWith("</html>\n", StringComparison.Ordinal)
                    && names.All(name => html.Contains($"<bdi>{name}</bdi>", StringComparison.Ordinal));
            default:
                using (var pdf = PdfDocument.Open(WithOneSubsetTag(file), ParsingOptions.LenientParsingOff))
                {
                    // This reader gives Arabic in the order of the glyphs, so only the letters are compared.
                    var letters = pdf.GetPage(1).Text.Where(char.IsLetter);
                    return letters.Order().SequenceEqual((string.Concat(names) + otherLetters).Order());
                }
        }
    }
}
