namespace Sitdown.Rosters;

/// <summary>Tells headers from the titles above them and from people whose names are like headers.</summary>
internal sealed class HeaderFinder(List<SheetRow> rows, RosterOptions options)
{
    private const int MostRemembered = 10_000;

    private readonly Dictionary<string, HeaderMeaning> _meanings = new(StringComparer.Ordinal);
    private readonly string[] _stated = [.. HeaderRow.StatedNameColumns(options).Where(column => HeaderRow.Number(column) is null)];

    public HeaderMeaning Meaning(string cell)
    {
        if (!_meanings.TryGetValue(cell, out var meaning))
        {
            meaning = HeaderWords.Meaning(cell);
            if (_meanings.Count < MostRemembered)
            {
                _meanings.Add(cell, meaning);
            }
        }

        return meaning;
    }

    /// <summary>The header of the first table, or else of a table of ids without names.</summary>
    public HeaderRow? First()
    {
        if (options.HasHeader == false)
        {
            return null;
        }

        var searched = Enumerable.Range(0, Math.Min(rows.Count, HeaderRow.RowsSearched)).Where(index => !IsCommentInTable(index));
        var candidates = searched.Where(HeadsNames).Select(At).ToList();
        if (candidates.Count == 0)
        {
            return _stated.Length > 0 ? null : searched.Where(HeadsIds).Select(At).MaxBy(header => header.Score);
        }

        var best = candidates.Aggregate((earlier, later) => IsBetter(later, earlier) ? later : earlier);
        var above = candidates.Zip(candidates.Skip(1)).TakeWhile(pair => pair.First.Index < best.Index);
        return above.FirstOrDefault(pair => HasTableOfItsOwn(pair.First, pair.Second) || HasTableOfItsOwn(pair.First, best)).First ?? best;
    }

    /// <summary>The widest of the first rows, for a table whose headers are not known.</summary>
    public HeaderRow Likeliest() =>
        Enumerable
            .Range(0, Math.Min(rows.Count, HeaderRow.RowsSearched))
            .Select(At)
            .MaxBy(header => (!CellText.IsComment(header.Row[0]), header.Score.Filled))!;

    /// <summary>
    /// Whether a row below the first header starts another table of people. This needs more proof than the first header does.
    /// </summary>
    public bool StartsFurtherTable(int index)
    {
        var row = rows[index];
        if (_stated.Length > 0)
        {
            return HasStatedColumns(row);
        }

        if (row.Filled.Any(cell => CellText.IsMostlyDigits(cell) && !Meaning(cell).IsKnown && !row.IsApartFrom(rows[index - 1])))
        {
            return false;
        }

        var (known, filled) = At(index).Score;
        var isSure = row.Filled.Any(cell => Meaning(cell).NamesPeople && !CouldBeName(cell) && !cell.EndsWith(':'));
        var hasPersonWord = row.IsApartFrom(rows[index - 1]) && filled > 1 && row.Filled.Any(cell => Meaning(cell).NamesPeople);
        return isSure ? known > 1 || known == filled || row.IsApartFrom(rows[index - 1]) : hasPersonWord && known == filled;
    }

    /// <summary>Whether a row heads a table of something else, such as "Class, Count".</summary>
    public bool StartsOtherTable(int index)
    {
        var row = rows[index];
        return row.IsApartFrom(rows[index - 1])
            && row.FilledCount > 1
            && row.Filled.All(cell => Meaning(cell) is { IsKnown: true, NamesPeople: false } && !Vocabulary.AlsoNames.Has(cell));
    }

    /// <summary>Whether a cell is like a name, and not like the label of a detail such as "Class".</summary>
    public bool IsPersonsName(string cell) => CellText.IsNameLike(cell) && (!Meaning(cell).IsKnown || Vocabulary.AlsoNames.Has(cell));

    /// <summary>The name in the row below, if a row is wholly made of headers and one is for names.</summary>
    public string? NameBelow(int index)
    {
        var row = rows[index];
        var column = Array.FindIndex(row.Cells, cell => Meaning(cell).NamesPeople && !cell.EndsWith(':'));
        var isHeader = column >= 0 && At(index).Score is var (known, filled) && (known > 1 || known == filled);
        return isHeader && IsPersonsName(rows[index + 1][column]) ? rows[index + 1][column] : null;
    }

    private HeaderRow At(int index) =>
        new(index, rows[index], (rows[index].Filled.Count(cell => Meaning(cell).IsKnown), rows[index].FilledCount));

    private bool IsCommentInTable(int index) =>
        CellText.IsComment(rows[index][0]) && rows.Take(index).Any(row => row.FilledCount > 1 && !CellText.IsComment(row[0]));

    private bool HasStatedColumns(SheetRow row) => _stated.All(column => row.Cells.Any(cell => RosterEntry.IsSameColumn(cell, column)));

    private bool HeadsNames(int index)
    {
        var row = rows[index];
        if (_stated.Length > 0)
        {
            return HasStatedColumns(row);
        }

        return row.Cells.Where((cell, column) => Meaning(cell).NamesPeople && !IsValue(index, column)).Any();
    }

    private bool HeadsIds(int index)
    {
        var below = rows.Skip(index + 1).Take(HeaderRow.RowsSearched);
        bool IsAboveIds(int column) => new ColumnContent(below, column).NearlyAll(CellText.HasDigit);
        var cells = rows[index].Cells;
        return !rows[index].Filled.Any(CellText.IsIdLike) && cells.Where((cell, column) => IsIdHeader(cell) && IsAboveIds(column)).Any();
    }

    private bool IsIdHeader(string cell) =>
        Meaning(cell).Kind == ColumnKind.Id || (options.IdColumn is { Length: > 0 } stated && RosterEntry.IsSameColumn(cell, stated));

    private bool CouldBeName(string cell) => Meaning(cell).Kind == ColumnKind.Person || Vocabulary.AlsoNames.Has(cell);

    /// <summary>Whether a word such as "Student" or "Given" is a role or a name in its column, and no header.</summary>
    private bool IsValue(int index, int column)
    {
        var row = rows[index];
        var word = row[column];
        if (!CouldBeName(word))
        {
            return false;
        }

        var known = At(index).Score.Known;
        var sample = rows.Take(2 * HeaderRow.RowsSearched);
        var otherRows = sample.Where(other => other.Cells.Length == row.Cells.Length && !other.Cells.SequenceEqual(row.Cells));
        if ((known == 1 || Meaning(word).Kind == ColumnKind.Person) && otherRows.Any(other => other[column] == word))
        {
            return true;
        }

        if (known > 1 && !row.Filled.All(Vocabulary.AlsoNames.Has))
        {
            return false;
        }

        var holdsData = row.Filled.Any(cell => CellText.IsEmail(cell) || cell.All(char.IsDigit)) && Vocabulary.AlsoNames.Has(word);
        if (Meaning(word).IsNumberedPerson || (holdsData && row.FilledCount <= 4))
        {
            return true;
        }

        return index == 0 ? StartsListOfGivenNames(column) : ContinuesRowsAbove(index, column);
    }

    /// <summary>"Given" above "Thabo" and "Lerato". No header is lost by this, since the user is then asked.</summary>
    private bool StartsListOfGivenNames(int column)
    {
        var isAlone =
            rows[0].FilledCount == 1
            && Meaning(rows[0][column])
                is not ({ Kind: ColumnKind.Person } or { Kind: ColumnKind.Family, Tier: HeaderTier.LeadingLanguage });
        return isAlone && options.HasHeader is null && !new ColumnContent(rows.Skip(1), column).HasWholeNames;
    }

    /// <summary>
    /// "Given" below "Thabo". Where this is less plain, the word is a header, and the user is asked about those above it.
    /// </summary>
    private bool ContinuesRowsAbove(int index, int column)
    {
        var row = rows[index];
        var above = rows[index - 1];
        var usualStep = index > 1 ? rows[1].Line - rows[0].Line : 1;
        var isAlike = above.FillsSameCellsAs(row) && IsPersonsName(above[column]) && !CellText.IsWholeName(above[column]);
        return isAlike
            && row.Line - above.Line <= usualStep
            && Vocabulary.AlsoNames.Has(row[column])
            && !Vocabulary.Learners.Has(row[column]);
    }

    private bool IsBetter(HeaderRow later, HeaderRow earlier)
    {
        if (later.Score.Known != earlier.Score.Known)
        {
            return later.Score.Known > earlier.Score.Known && !later.Row.Filled.All(Vocabulary.AlsoNames.Has);
        }

        // A row of people may be fuller than the header above it. Only a blank line lets an equal row start the table anew.
        return later.Row.IsApartFrom(rows[later.Index - 1])
            && !later.Row.Cells.SequenceEqual(earlier.Row.Cells)
            && later.Index - earlier.Index <= 3
            && later.Score.Filled >= earlier.Score.Filled;
    }

    /// <summary>Whether people stand between two headers, and not the details of an export, such as "Name: Mrs Smith".</summary>
    private bool HasTableOfItsOwn(HeaderRow earlier, HeaderRow later)
    {
        var column = Array.FindIndex(earlier.Row.Cells, cell => Meaning(cell).NamesPeople || _stated.Contains(cell));
        if (column < 0 || earlier.Row[column].EndsWith(':'))
        {
            return false;
        }

        var between = rows[(earlier.Index + 1)..later.Index];
        var people = between.Count(row => IsPersonsName(row[column]));
        var shared = earlier.Row.Filled.Intersect(later.Row.Filled, StringComparer.OrdinalIgnoreCase).Count();
        var isAllKnown = earlier.Score.Known == earlier.Score.Filled;
        var needed = isAllKnown || earlier.Score.Known > 1 ? 2 : 3;
        var isSameKind = shared == earlier.Score.Filled || shared == later.Score.Filled;
        return people >= (isSameKind ? 1 : needed) && 2 * people >= between.Count;
    }
}
