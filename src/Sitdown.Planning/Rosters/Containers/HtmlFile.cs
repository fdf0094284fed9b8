using System.Globalization;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>
/// Reads the tables of a web page, which many school systems save under the extension xls. It takes AngleSharp's tokens and builds no
/// document, which would need many times the file's size in memory.
/// </summary>
internal sealed class HtmlFile(HtmlLooks looks)
{
    private const int MostAttributes = 16;
    private const int DeepestNesting = 256;

    private readonly CellBudget _budget = new();
    private readonly List<HtmlTable> _tables = [];
    private readonly Stack<HtmlTable> _open = new();
    private readonly List<HtmlElement> _elements = [Implied("html", null), Implied("body", null)];
    private int _attributes;

    private HtmlLook Look => _elements[^1].Look;

    public static List<Sheet> Read(string text, RosterOptions options)
    {
        var page = new HtmlFile(new HtmlLooks(text));
        page.Tokenize(text);
        var tables = JoinHeaders(page._tables.Select(table => table.Finish()).Where(rows => rows.Count > 0));
        if (!tables.Exists(rows => rows.Count > 1))
        {
            throw new RosterException("the file is a web page with no table of people; export the list as xlsx or CSV");
        }

        return [.. tables.Select((rows, index) => SheetOf(MessageText.Number(index + 1), rows, options))];
    }

    /// <summary>An element that a browser adds where the page has none, and on which selectors count.</summary>
    private static HtmlElement Implied(string name, HtmlElement? parent) => new(HtmlTagToken.Open(name), parent);

    private static Sheet SheetOf(string name, List<SheetRow> rows, RosterOptions options) =>
        new(name, RosterFile.IsWanted(name, isVisible: rows.Exists(row => !row.IsHidden), options) ? rows : null);

    /// <summary>A grid whose header stays in view while it scrolls has that header in a table of its own.</summary>
    private static List<List<SheetRow>> JoinHeaders(IEnumerable<List<SheetRow>> tables)
    {
        var joined = new List<List<SheetRow>>();
        foreach (var rows in tables)
        {
            if (joined is [.., [var header] last] && header.Cells.Length == rows[0].Cells.Length && header.FilledCount > 1)
            {
                last.AddRange(rows.Select(row => row with { Line = row.Line + header.Line }));
            }
            else
            {
                joined.Add(rows);
            }
        }

        return joined;
    }

    private static int Span(HtmlTagToken tag, string attribute) =>
        int.TryParse(tag.GetAttribute(attribute), NumberStyles.Integer, CultureInfo.InvariantCulture, out var span) ? span : 1;

    private static HtmlParseMode ModeAfter(string tag) =>
        tag switch
        {
            "script" => HtmlParseMode.Script,
            "style" or "xmp" or "iframe" or "noembed" or "noframes" => HtmlParseMode.Rawtext,
            "title" or "textarea" => HtmlParseMode.RCData,
            _ => HtmlParseMode.PCData,
        };

    private void Tokenize(string text)
    {
        using var source = new TextSource(new StringTextSource(text));
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.Resolver) { ShouldEmitAttribute = IsNeeded };
        var isText = true;
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            _attributes = 0;
            if (token is HtmlTagToken tag)
            {
                var mode = tag.Type == HtmlTokenType.StartTag ? ModeAfter(tag.Name) : HtmlParseMode.PCData;
                tokenizer.State = mode;
                isText = mode == HtmlParseMode.PCData;
                Apply(tag);
            }
            else if (token.Type == HtmlTokenType.Character && isText && _open.TryPeek(out var table))
            {
                CheckLook(token.Data);
                table.Append(token.Data.Replace('\n', ' '), Look);
            }
        }
    }

    private void CheckLook(string text)
    {
        if (_elements[^1].OpenRule is { } selector && !Look.HasFlag(HtmlLook.Absent) && !string.IsNullOrWhiteSpace(text))
        {
            throw new RosterException(
                $"only a browser can tell how the style rule {MessageText.Quote(selector)} shows {MessageText.Quote(text.Trim())}; "
                    + "open the page in one, copy its table into a spreadsheet, and save that as xlsx"
            );
        }
    }

    // The tokenizer compares each attribute of a tag with every other.
    private bool IsNeeded(ref StructHtmlToken token, ReadOnlyMemory<char> name) =>
        (
            name.Span is "colspan" or "rowspan" or "style" or "hidden" or "class" or "id" or "selected" or "type" or "value"
            || looks.Attributes.Contains(name.ToString())
        )
        && ++_attributes <= MostAttributes;

    private void Apply(HtmlTagToken tag)
    {
        var isStart = tag.Type == HtmlTokenType.StartTag;
        var isInTemplate = Look.HasFlag(HtmlLook.Absent) && _elements.Exists(element => element.Name == "template");
        var look = isStart ? Open(tag) : Close(tag.Name);
        if (isInTemplate)
        {
            return;
        }

        if (isStart && tag.Name == "table")
        {
            RosterLimits.Check(_tables.Count + 1, RosterLimits.Tables, "tables");
            _tables.Add(new HtmlTable(_budget));
            _open.Push(_tables[^1]);
        }
        else if (_open.TryPeek(out var table))
        {
            ApplyInside(table, tag, isStart, look);
        }
    }

    /// <summary>Ends what HTML lets the tag end, and gives the look of the new element.</summary>
    private HtmlLook Open(HtmlTagToken tag)
    {
        string[] ended = tag.Name switch
        {
            "tbody" or "thead" or "tfoot" => ["td", "th", "tr", "tbody", "thead", "tfoot"],
            "tr" => ["td", "th", "tr"],
            "td" or "th" => ["td", "th"],
            "option" or "li" or "p" or "rt" or "rp" => [tag.Name],
            _ => [],
        };
        Array.ForEach(ended, name => Close(name));
        if (tag.Name == "tr" && _elements[^1].Name == "table")
        {
            _elements.Add(Implied("tbody", _elements[^1]));
        }

        _elements.Add(new HtmlElement(tag, _elements[^1]));
        looks.Apply(_elements);
        var look = Look;
        var isEmpty = tag.IsSelfClosing || tag.Name is "br" or "hr" or "img" or "input" or "col" or "meta" or "link" or "wbr";
        if (isEmpty || _elements.Count > DeepestNesting)
        {
            _elements.RemoveAt(_elements.Count - 1);
        }

        return look;
    }

    private HtmlLook Close(string name)
    {
        var index = _elements.FindLastIndex(element =>
            element.Name == name || element.Name == "template" || (element.Name == "table" && name != "template")
        );
        if (index > 1 && _elements[index].Name == name)
        {
            _elements.RemoveRange(index, _elements.Count - index);
        }

        return Look;
    }

    private void ApplyInside(HtmlTable table, HtmlTagToken tag, bool isStart, HtmlLook look)
    {
        switch (tag.Name)
        {
            case "table":
                _open.Pop();
                break;
            case "tr" when isStart:
                table.StartRow(look.HasFlag(HtmlLook.Hidden));
                break;
            case "tr":
                table.EndRow();
                break;
            case "thead" or "tbody" or "tfoot":
                table.EndGroup();
                break;
            case "td" or "th" when isStart:
                table.StartCell(Span(tag, "colspan"), Span(tag, "rowspan"), look);
                break;
            case "td" or "th":
                table.EndCell();
                break;
            case "input" when tag.GetAttribute("type") is "" or "text":
                table.Append(tag.GetAttribute("value"), look);
                break;
            case "br" or "p" or "div" or "li":
                table.Append("\n", look);
                break;
        }
    }
}
