using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;

namespace Sitdown.Studio.Writing;

/// <summary>Where a value of a JSON file stands, with the keys and the commas of what it holds.</summary>
internal sealed class JsonSpan
{
    private readonly List<JsonSpan> _entries = [];
    private readonly List<int> _commas = [];

    /// <summary>Null in a list.</summary>
    public string? Key { get; private init; }

    public TextSpan Value { get; private set; }

    /// <summary>With its key.</summary>
    public TextSpan Whole { get; private set; }

    public IReadOnlyList<JsonSpan> Entries => _entries;

    /// <param name="text">A text that <see cref="JsonParser"/> has taken.</param>
    public static JsonSpan Of(SourceText text) => Read(new JsonScanner(text.ToString()), hasKey: false);

    /// <summary>The index of the entry with a key, in any letter case, or -1.</summary>
    public int IndexOf(string key) => _entries.FindIndex(entry => key.Equals(entry.Key, StringComparison.OrdinalIgnoreCase));

    public JsonSpan? Find(string key) => _entries.ElementAtOrDefault(IndexOf(key));

    public CommaList ToList(SourceText text) => new(text, Value.Start + 1, _entries.ConvertAll(entry => entry.Whole), _commas);

    private static JsonSpan Read(JsonScanner scanner, bool hasKey)
    {
        scanner.NextPosition();
        var start = scanner.Offset;
        var span = new JsonSpan { Key = hasKey ? JsonEscapes.Unescape(scanner.ReadString()) : null };
        scanner.TryRead(':');
        scanner.NextPosition();
        var valueStart = scanner.Offset;
        span.ReadValue(scanner);
        span.Value = TextSpan.FromBounds(valueStart, scanner.Offset);
        span.Whole = TextSpan.FromBounds(start, scanner.Offset);
        return span;
    }

    private void ReadValue(JsonScanner scanner)
    {
        var isMap = scanner.TryRead('{');
        if (!isMap && !scanner.TryRead('['))
        {
            _ = scanner.IsAt('"') ? scanner.ReadString() : scanner.ReadLiteral();
            return;
        }

        while (!scanner.TryRead(isMap ? '}' : ']'))
        {
            _entries.Add(Read(scanner, hasKey: isMap));
            if (scanner.TryRead(','))
            {
                _commas.Add(scanner.Offset - 1);
            }
        }
    }
}
