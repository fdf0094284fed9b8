using Sitdown.Core;

namespace Sitdown;

// The rows of a simple chart, and the items of a free one.
public sealed partial class ChartBuilder
{
    private static readonly TableOptions NoOptions = new();

    /// <summary>
    /// Adds a row to a simple chart: <c>Row(["Tom", "Katja"], [], ["Maja"])</c>. An empty list is no table, and a blank name is an empty
    /// seat.
    /// </summary>
    public ChartBuilder Row(params ChartText[][] tables)
    {
        ArgumentNullException.ThrowIfNull(tables);
        return Add(new Element(ElementKind.Row).With(ItemKeys.Tables, Array.ConvertAll(tables, ChartText.Values)));
    }

    /// <summary>Adds a table whose seats are side by side. A blank name is an empty seat.</summary>
    public ChartBuilder HTable(params ChartText[] names) => HTable(NoOptions, names);

    /// <inheritdoc cref="HTable(ChartText[])"/>
    public ChartBuilder HTable(IEnumerable<string> names) => HTable(NoOptions, names);

    /// <inheritdoc cref="HTable(ChartText[])"/>
    public ChartBuilder HTable(TableOptions options, IEnumerable<string> names) => HTable(options, ChartText.FromStrings(names));

    /// <inheritdoc cref="HTable(ChartText[])"/>
    public ChartBuilder HTable(TableOptions options, params ChartText[] names) => AddTable(ElementKind.HTable, options, names);

    /// <summary>Adds a table whose seats are one above the other. A blank name is an empty seat.</summary>
    public ChartBuilder VTable(params ChartText[] names) => VTable(NoOptions, names);

    /// <inheritdoc cref="VTable(ChartText[])"/>
    public ChartBuilder VTable(IEnumerable<string> names) => VTable(NoOptions, names);

    /// <inheritdoc cref="VTable(ChartText[])"/>
    public ChartBuilder VTable(TableOptions options, IEnumerable<string> names) => VTable(options, ChartText.FromStrings(names));

    /// <inheritdoc cref="VTable(ChartText[])"/>
    public ChartBuilder VTable(TableOptions options, params ChartText[] names) => AddTable(ElementKind.VTable, options, names);

    /// <summary>Adds an island with a seat in each cell, filled in reading order.</summary>
    public ChartBuilder GroupTable(params ChartText[] names) => GroupTable(NoOptions, names);

    /// <inheritdoc cref="GroupTable(ChartText[])"/>
    public ChartBuilder GroupTable(IEnumerable<string> names) => GroupTable(NoOptions, names);

    /// <inheritdoc cref="GroupTable(ChartText[])"/>
    public ChartBuilder GroupTable(TableOptions options, IEnumerable<string> names) => GroupTable(options, ChartText.FromStrings(names));

    /// <inheritdoc cref="GroupTable(ChartText[])"/>
    public ChartBuilder GroupTable(TableOptions options, params ChartText[] names) => AddTable(ElementKind.GroupTable, options, names);

    /// <summary>Adds a round table, with its seats clockwise from the top.</summary>
    public ChartBuilder RoundTable(params ChartText[] names) => RoundTable(NoOptions, names);

    /// <inheritdoc cref="RoundTable(ChartText[])"/>
    public ChartBuilder RoundTable(IEnumerable<string> names) => RoundTable(NoOptions, names);

    /// <inheritdoc cref="RoundTable(ChartText[])"/>
    public ChartBuilder RoundTable(TableOptions options, IEnumerable<string> names) => RoundTable(options, ChartText.FromStrings(names));

    /// <inheritdoc cref="RoundTable(ChartText[])"/>
    public ChartBuilder RoundTable(TableOptions options, params ChartText[] names) => AddTable(ElementKind.RoundTable, options, names);

    /// <summary>Adds one cell of floor.</summary>
    public ChartBuilder Empty() => Empty(new EmptyOptions());

    /// <summary>Adds cells of floor side by side.</summary>
    public ChartBuilder Empty(int columns) => Empty(new EmptyOptions { Columns = columns });

    /// <summary>Adds a rectangle of floor.</summary>
    public ChartBuilder Empty(int columns, int rows) => Empty(new EmptyOptions { Columns = columns, Rows = rows });

    /// <summary>Adds floor, which may have a position.</summary>
    public ChartBuilder Empty(EmptyOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(options.Values.AddTo(new Element(ElementKind.Empty)));
    }

    /// <summary>Adds a board, door or lectern: drawn, and never seated.</summary>
    public ChartBuilder Fixture(ChartText label) => Fixture(new FixtureOptions(), label);

    /// <inheritdoc cref="Fixture(ChartText)"/>
    public ChartBuilder Fixture(FixtureOptions options, ChartText label)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(options.Values.AddTo(new Element(ElementKind.Fixture).With(ItemKeys.Label, label.Value)));
    }

    private ChartBuilder AddTable(ElementKind kind, TableOptions options, ChartText[] names)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(options.Values.AddTo(new Element(kind).With(ItemKeys.Names, ChartText.Values(names))));
    }
}
