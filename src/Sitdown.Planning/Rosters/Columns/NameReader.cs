using System.Buffers;
using System.Text.RegularExpressions;
using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Puts a name together from the cells of a row.</summary>
internal sealed partial class NameReader
{
    private static readonly SearchValues<char> Fillers = SearchValues.Create("._-–—*/ ");

    private readonly NameColumns _columns;
    private readonly NameParser _parser;
    private readonly RosterNameOrder _order;
    private readonly bool _isFamilyInCapitals;

    public NameReader(NameColumns columns, RosterNameOrder order)
    {
        _columns = columns;
        _order = order == RosterNameOrder.Auto && columns.Whole?.Kind == ColumnKind.WholeAsWritten ? RosterNameOrder.FamilyFirst : order;
        _parser = new NameParser(_order)
        {
            IsFamilyFirst =
                columns.Whole?.Kind is ColumnKind.WholeFamilyFirst or ColumnKind.WholeAsWritten
                || (order == RosterNameOrder.Auto && columns.Whole?.Content.Most(EndsInPatronymic) == true),
            HasFamilyInCapitals = columns.Whole?.Content is { Cells.Count: > 1 } content && ShowsFamilyInCapitals(content),
        };
        _isFamilyInCapitals = columns.Family?.Content.Cells.TrueForAll(NameWords.IsInCapitals) == true;
        Indexes = [.. columns.Roles().Select(role => role.Column.Index)];
    }

    /// <summary>The columns that it reads.</summary>
    public int[] Indexes { get; }

    /// <summary>Reads a whole name, or a given name if its family name is known.</summary>
    public PersonName Parse(string cell, string family = "")
    {
        if (family.Length > 0)
        {
            return Joined(cell, family);
        }

        var name = cell.Contains('@', StringComparison.Ordinal) ? AddressAtEnd().Replace(cell, "") : cell;
        return IsNoValue(name) ? PersonName.Of("", "") : _parser.Parse(PlainList.WithoutBullet(name));
    }

    /// <summary>Throws where nothing says which part comes first, and most names start as "Nguyễn Văn An" or "Kovács Anna" does.</summary>
    public void CheckOrder(int line)
    {
        var cells = _order == RosterNameOrder.Auto && !_parser.IsFamilyFirst ? _columns.Whole?.Content.Cells ?? [] : [];
        var leading = cells.FindAll(cell =>
            cell.Split(' ') is [var first, _, ..]
            && Vocabulary.LeadingFamilyNames.Has(first)
            && !cell.Contains(',', StringComparison.Ordinal)
            && !NameParser.StartsInCapitals(cell)
        );
        var trailing = cells.Count(cell => Vocabulary.LeadingFamilyNames.Has(cell.Split(' ')[^1]));
        if (leading.Count > 1 && 2 * leading.Count > cells.Count && leading.Count > trailing)
        {
            throw Advice.Ask(
                $"names such as {Wording.Quoted(leading.Take(2))} seem to start with the family name",
                line,
                new Advice("if they do", "NameOrder = RosterNameOrder.FamilyFirst"),
                new Advice("if they end with it", "NameOrder = RosterNameOrder.GivenFirst")
            );
        }
    }

    public PersonName NameIn(SheetRow row)
    {
        var name = OfficialNameIn(row);
        var given = Preferred(row[_columns.Preferred?.Index]);
        var family = Preferred(row[_columns.PreferredFamily?.Index]);
        return given is null && family is null ? name : Joined(given ?? name.Given, family ?? name.Family);
    }

    private static bool ShowsFamilyInCapitals(ColumnContent content) =>
        content.Most(NameParser.StartsInCapitals) && !content.Most(cell => cell.Contains('.', StringComparison.Ordinal));

    /// <summary>What a system writes for no value. Null, None and Na are names, so the spelling has to be exact.</summary>
    private static bool IsNoValue(string cell) => Vocabulary.NoValues.Contains(cell) || CellText.IsError(cell);

    /// <summary>"Ветрова Лидия Олеговна", but not "Иван Петрович Рабинович".</summary>
    private static bool EndsInPatronymic(string cell)
    {
        static bool IsPatronymic(string word) =>
            Array.Exists(Vocabulary.PatronymicEndings, end => word.EndsWith(end, StringComparison.OrdinalIgnoreCase));
        return cell.Split(' ') is [_, var second, var third] && IsPatronymic(third) && !IsPatronymic(second);
    }

    private static string? Preferred(string cell)
    {
        var isPlaceholder = cell != "Na" && (IsNoValue(cell) || Vocabulary.Placeholders.Has(cell) || cell is "No" or "no");
        return Folding.HasLetter(cell) && !isPlaceholder ? cell : null;
    }

    private static string Without(string text, string prefix, string suffix)
    {
        if (text.StartsWith(prefix, StringComparison.Ordinal))
        {
            return text[prefix.Length..];
        }

        return text.EndsWith(suffix, StringComparison.Ordinal) ? text[..^suffix.Length] : text;
    }

    /// <summary>Joins two cells, of which one may already hold the whole name.</summary>
    private PersonName Joined(string given, string family)
    {
        if (given.Length > family.Length + 1 && given.Contains(family, StringComparison.Ordinal))
        {
            given = Without(given, prefix: family + ", ", suffix: " " + family);
        }
        else if (family.Length > given.Length + 1 && family.Contains(given, StringComparison.Ordinal))
        {
            family = Without(family, prefix: given + " ", suffix: ", " + given);
        }

        return PersonName.Of(given, family, _order);
    }

    private PersonName OfficialNameIn(SheetRow row)
    {
        if (_columns.Whole is { } whole)
        {
            var text = _columns.Continuation.Aggregate(row[whole.Index], (start, column) => $"{start} {row[column.Index]}".Trim());
            return Parse(text);
        }

        var family = Part(row, _columns.Family);
        if ((_columns.Particle ?? _columns.SecondFamily) is not null)
        {
            string[] parts = [Part(row, _columns.Particle), family, Part(row, _columns.SecondFamily)];
            family = string.Join(' ', parts.Where(part => part.Length > 0));
        }

        return Joined(Part(row, _columns.Given), family);
    }

    private string Part(SheetRow row, Column? column)
    {
        var cell = row[column?.Index];
        var isFiller = !cell.AsSpan().ContainsAnyExcept(Fillers) || IsNoValue(cell) || (cell is "NULL" or "NA" && !_isFamilyInCapitals);
        return isFiller ? "" : cell;
    }

    // As mail programs write it: "Al Roe <al@example.org>".
    [GeneratedRegex(@"(?: [-–])? [<(\[]?[^@ ]{1,64}@[\w.-]+[>)\]]?$")]
    private static partial Regex AddressAtEnd();
}
