using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.CodeFixes.Completion;

/// <summary>What may be written in a string.</summary>
/// <param name="Words">The words, in the order in which to offer them.</param>
/// <param name="Separators">What divides the string into such words. With none, a word is the whole string.</param>
internal sealed record Choices(IEnumerable<string> Words, string Separators = "")
{
    private static readonly string[] AbsoluteUnits = ["pt", "mm", "cm", "in", "em"];

    public static Choices Colors => new([.. ColorNames.All, "none"]);

    public static Choices Strokes => new(["solid", "dashed", "dotted", .. Colors.Words], " ") { Units = AbsoluteUnits };

    public static Choices Lengths => new([], " ") { Units = [.. AbsoluteUnits, "%"] };

    /// <summary>What may follow a number.</summary>
    public string[] Units { get; private init; } = [];

    /// <summary>The choices of a property, or null if it is free text.</summary>
    /// <param name="key">The property.</param>
    /// <param name="chart">The chart that it belongs to, if that is known.</param>
    /// <param name="element">The index there of the element that has it, if that is known.</param>
    public static Choices? Of(PropertyKey? key, ChartDescription? chart, int element = -1) =>
        key switch
        {
            ColorKey => Colors,
            StrokeKey => Strokes,
            LengthKey or SidesKey or TracksKey => OfLength(key),
            _ when key == PageKeys.Paper => new Choices(Paper.AllNames()),
            _ when key is null || chart is null => null,
            _ when RelationKeys.References.Contains(key) => new Choices(OtherItems(chart, element)),
            _ when key == ItemKeys.Style => new Choices(chart.Elements.Select(element => element.Get(StyleKeys.Name)).OfType<string>()),
            _ when key == ItemKeys.Tags || key == SeatKeys.Tags => new Choices(ChartVocabulary.TagsOf(chart)),
            _ when key == SeatKeys.Label => new Choices(LabelsOf(chart)),
            _ when key == SeatKeys.Seats => new Choices(LabelsOf(chart), " ,-"),
            _ => null,
        };

    /// <summary>The words that can take the place of one that has been started.</summary>
    public IEnumerable<string> For(string started)
    {
        var number = new string([.. started.TakeWhile(letter => char.IsDigit(letter) || letter is '.' or '-')]);
        var isNumber = Units.Length > 0 && number.Any(char.IsDigit);
        return isNumber ? Units.Select(unit => number + unit) : Words.Distinct(StringComparer.Ordinal);
    }

    /// <summary>No item is placed by itself.</summary>
    private static List<string> OtherItems(ChartDescription chart, int element) =>
        new ItemNames(new ChartDescription(chart.Elements.Where((_, index) => index != element).ToArray())).All;

    /// <summary>Only what the property's own check accepts.</summary>
    private static Choices OfLength(PropertyKey key)
    {
        string[] units = [.. AbsoluteUnits, "%", "fr"];
        return new Choices(Accepts("auto") ? ["auto"] : [], " ") { Units = [.. units.Where(unit => Accepts("1" + unit))] };

        bool Accepts(string text) => key.Check!(text) is null;
    }

    /// <summary>The seat that is being typed is an error, so all that names a seat is left out.</summary>
    private static IEnumerable<string> LabelsOf(ChartDescription chart)
    {
        var elements = chart.Elements.Where(element =>
            element.Kind is not (ElementKind.Seat or ElementKind.SeatRange or ElementKind.SeatOrder)
        );
        var room = ChartChecker.Check(new ChartDescription(elements.ToArray()), withAdvice: false).Room;
        return room?.Seats.Select(seat => seat.Label).OrderBy(label => label, NaturalOrder.Labels) ?? Enumerable.Empty<string>();
    }
}
