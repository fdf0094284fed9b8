using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;

namespace Sitdown.Generators.Reporting;

/// <summary>A fix that the analyzer has worked out. It reaches the code fix in the properties of its diagnostic.</summary>
internal sealed record SourceEdit(string Title, TextChange Change)
{
    private const string TitleKey = "FixTitle";
    private const string OffsetKey = "FixOffset";
    private const string LengthKey = "FixLength";
    private const string TextKey = "FixText";
    private const string KeepsMeaningKey = "FixKeepsMeaning";

    /// <summary>Whether it only spells what was written in another way, and so may be applied unseen.</summary>
    public bool KeepsMeaning { get; init; }

    public static SourceEdit? From(Diagnostic diagnostic)
    {
        var properties = diagnostic.Properties;
        if (!properties.TryGetValue(TitleKey, out var title))
        {
            return null;
        }

        var start = diagnostic.Location.SourceSpan.Start + int.Parse(properties[OffsetKey], CultureInfo.InvariantCulture);
        var length = int.Parse(properties[LengthKey], CultureInfo.InvariantCulture);
        var change = new TextChange(new TextSpan(start, length), properties[TextKey]!);
        return new SourceEdit(title!, change) { KeepsMeaning = properties[KeepsMeaningKey] == bool.TrueString };
    }

    /// <summary>The place is kept as an offset from the diagnostic, which an editor moves as the text above it changes.</summary>
    public ImmutableDictionary<string, string?> ToProperties(Location diagnostic) =>
        ImmutableDictionary<string, string?>
            .Empty.Add(TitleKey, Title)
            .Add(OffsetKey, MessageText.Number(Change.Span.Start - diagnostic.SourceSpan.Start))
            .Add(LengthKey, MessageText.Number(Change.Span.Length))
            .Add(TextKey, Change.NewText)
            .Add(KeepsMeaningKey, KeepsMeaning.ToString());
}
