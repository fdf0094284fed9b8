namespace Sitdown.Generators.Tests;

/// <summary>A random free chart, written both as attributes and as calls of the builder.</summary>
internal sealed class RandomLayout
{
    private static readonly string[] People = ["Ada", "Bo", "Cem", "Dina", "Eli", "Fay", "Gus", "Hana", ""];

    private readonly Random _random;
    private readonly List<string> _attributes = [];

    public RandomLayout(Random random, bool withNames = true)
    {
        _random = random;
        var (columns, rows) = (random.Next(2, 9), Sometimes(2, 2, 7));
        Builder = SeatingChart.Free(columns, rows);
        Add("FreeSeatingChart", [], ("Columns", columns), ("Rows", rows));
        for (var count = random.Next(1, 8); count > 0; count--)
        {
            var (column, row) = Sometimes(4, 1, columns + 1) is { } pinned ? (pinned, random.Next(1, 5)) : default((int?, int?));
            AddItem([.. Enumerable.Range(0, withNames ? random.Next(4) : 0).Select(_ => People[random.Next(People.Length)])], column, row);
        }
    }

    public ChartBuilder Builder { get; }

    public string Declare(string name) => $"{string.Join('\n', _attributes)}\npartial class {name};";

    private void AddItem(string[] names, int? column, int? row)
    {
        var (columns, rows, count) = (Sometimes(2, 1, 4), Sometimes(2, 1, 3), Sometimes(2, 1, 4));
        var table = new TableOptions { Column = column, Row = row };
        (string, int?)[] position = [("Column", column), ("Row", row)];
        (string, int?)[] box = [.. position, ("Columns", columns), ("Rows", rows)];
        string[] quoted = [.. names.Select(name => $"\"{name}\"")];
        switch (_random.Next(8))
        {
            case 0 or 1 or 2:
                Builder.HTable(table with { Span = count }, names);
                Add("HTable", quoted, [.. position, ("Span", count)]);
                break;
            case 3:
                Builder.VTable(table with { Span = count }, names);
                Add("VTable", quoted, [.. position, ("Span", count)]);
                break;
            case 4:
                Builder.GroupTable(table with { Columns = columns, Rows = rows }, names);
                Add("GroupTable", quoted, box);
                break;
            case 5:
                Builder.RoundTable(table with { Columns = columns, Rows = rows, Seats = count + 1 }, names);
                Add("RoundTable", quoted, [.. box, ("Seats", count + 1)]);
                break;
            case 6:
                Builder.Fixture(
                    new FixtureOptions
                    {
                        Column = column,
                        Row = row,
                        Columns = columns,
                        Rows = rows,
                    },
                    "Board"
                );
                Add("Fixture", ["\"Board\""], box);
                break;
            default:
                Builder.Empty(
                    new EmptyOptions
                    {
                        Column = column,
                        Row = row,
                        Columns = columns,
                        Rows = rows,
                    }
                );
                Add("Empty", [$"{columns ?? 1}", $"{rows ?? 1}"], position);
                break;
        }
    }

    private int? Sometimes(int oneIn, int least, int beyond) => _random.Next(oneIn) == 0 ? _random.Next(least, beyond) : null;

    private void Add(string attribute, string[] arguments, params (string Name, int? Value)[] settings) =>
        _attributes.Add(
            $"[{attribute}({string.Join(", ", arguments.Concat(settings.Where(setting => setting.Value is not null).Select(setting => $"{setting.Name} = {setting.Value}")))})]"
        );
}
