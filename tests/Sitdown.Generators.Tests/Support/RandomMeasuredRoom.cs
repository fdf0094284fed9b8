using static System.FormattableString;

namespace Sitdown.Generators.Tests;

/// <summary>A measured room from a seed, both as attributes and as calls of the builder. Many of them are wrong.</summary>
internal sealed class RandomMeasuredRoom
{
    private static readonly string[] Names = ["Ada", "Bo", "Cem", "Zoë", "Doe, Jane", "", ""];

    private readonly Random _random;
    private readonly List<string> _attributes = [];
    private readonly double _unitsPerMeter;
    private readonly double _width;
    private readonly double _depth;

    public RandomMeasuredRoom(int seed)
    {
        _random = new Random(seed);
        var unit = Chance(4) ? RoomUnit.Feet : RoomUnit.Meters;
        _unitsPerMeter = unit == RoomUnit.Feet ? 3.3 : 1;
        _width = Length(8, 20);
        _depth = Length(8, 20);
        Builder = SeatingChart.Measured(_width, _depth).Unit(unit);
        Write("MeasuredRoom", [_width, _depth], new() { ["Unit"] = unit });

        Action[] kinds = [AddDesk, AddDesk, AddRoundTable, AddBlock, AddChair, AddFixture, AddOpening, AddOpening];
        for (var count = _random.Next(1, 8); count > 0; count--)
        {
            Pick(kinds)();
        }
    }

    public ChartBuilder Builder { get; }

    /// <summary>The declaration of a type, with one attribute on each line.</summary>
    public string Declare(string name) => $"{string.Join('\n', _attributes)}\npartial class {name};";

    private static string Code(object value) =>
        value switch
        {
            string text => $"\"{text}\"",
            bool flag => flag ? "true" : "false",
            double.NaN => "double.NaN",
            Enum choice => Invariant($"({choice.GetType().Name}){choice:D}"),
            Array list => $"[{string.Join(", ", list.Cast<object>().Select(Code))}]",
            _ => Invariant($"{value}"),
        };

    private void AddDesk()
    {
        var settings = TableSettings();
        Maybe(2, settings, "Seats", _random.Next(2, 7));
        Maybe(5, settings, "Width", Length(1.5, 4));
        Maybe(4, settings, "Depth", Length(0.4, 1.5));
        Maybe(2, settings, "Chairs", (RoomSide)_random.Next(0, 17));
        AddRepeats(settings);
        var names = SomeNames();
        Builder.Desk(Declare<DeskOptions>("Desk", names, settings), names);
    }

    private void AddRoundTable()
    {
        var settings = TableSettings();
        Maybe(2, settings, "Seats", _random.Next(2, 10));
        Maybe(4, settings, "Diameter", Length(0.8, 2.5));
        AddRepeats(settings);
        var names = SomeNames();
        Builder.RoundTable(Declare<TableOptions>("RoundTable", names, settings), names);
    }

    private void AddBlock()
    {
        var settings = TableSettings();
        if (Chance(2))
        {
            settings["Rows"] = _random.Next(1, 4);
            settings["Seats"] = _random.Next(2, 7);
        }
        else
        {
            settings["SeatsPerRow"] = new[] { _random.Next(2, 6), _random.Next(1, 7) };
        }

        Maybe(3, settings, "Spacing", Length(0.45, 0.9));
        Maybe(3, settings, "RowSpacing", Length(0.5, 1.2));
        Maybe(2, settings, "Radius", Length(2, 9));
        Maybe(4, settings, "Omit", Pick("A1", "A2", "A1-A2", "B3"));
        Maybe(2, settings, "Prefix", Invariant($"P{_attributes.Count}"));
        Builder.SeatBlock(Declare<SeatBlockOptions>("SeatBlock", [], settings));
    }

    private void AddChair()
    {
        var label = Pick("142A", "Box 1", "7", "Ü9", "A1");
        Builder.Chair(label, Declare<ChairOptions>("Chair", [label], TableSettings()));
    }

    private void AddFixture()
    {
        var settings = Place();
        Maybe(2, settings, "Width", Length(0.1, 3));
        Maybe(2, settings, "Depth", Length(0.1, 2));
        Maybe(3, settings, "Round", true);
        var label = Pick("Board", "Stage", "");
        Builder.Fixture(Declare<FixtureOptions>("Fixture", [label], settings), label);
    }

    private void AddOpening()
    {
        var side = Chance(40) ? RoomSide.Left | RoomSide.Back : Pick(Enum.GetValues<RoomSide>());
        var settings = new Dictionary<string, object>();
        if (!Chance(4))
        {
            settings["From"] = Length(-0.5, 11);
        }

        Maybe(2, settings, "Width", Length(0.7, 4));
        var from = (double?)settings.GetValueOrDefault("From");
        var width = (double?)settings.GetValueOrDefault("Width");
        var isDoor = !Chance(3);
        Write(isDoor ? "Door" : "Window", [side], settings);
        _ = isDoor ? Builder.Door(side, from, width) : Builder.Window(side, from, width);
    }

    private void AddRepeats(Dictionary<string, object> settings)
    {
        foreach (var axis in "XY")
        {
            if (Chance(5))
            {
                settings["Repeat" + axis] = _random.Next(1, 4);
                settings["Step" + axis] = Length(2, 4) * Pick(1, 1, -1);
            }
        }
    }

    private Dictionary<string, object> Place()
    {
        var settings = new Dictionary<string, object>
        {
            ["X"] = Number(0.05 * _width, 0.95 * _width),
            ["Y"] = Number(0.05 * _depth, 0.95 * _depth),
        };
        Maybe(2, settings, "Angle", Chance(2) ? Number(-180, 180) : 45.0 * _random.Next(-4, 9));
        Maybe(80, settings, "X", double.NaN);
        if (Chance(80))
        {
            settings.Remove("Y");
            Maybe(2, settings, "Gap", Length(0, 1));
        }

        return settings;
    }

    private Dictionary<string, object> TableSettings()
    {
        var settings = Place();
        Maybe(3, settings, "Title", Pick("Paris", "Head table", "Köln & Bonn"));
        Maybe(4, settings, "Id", Invariant($"T{_attributes.Count}"));
        Maybe(4, settings, "Tags", new[] { Pick("pc", "left") });
        return settings;
    }

    private string[] SomeNames() => [.. Enumerable.Range(0, _random.Next(4)).Select(_ => Pick(Names))];

    /// <summary>Writes the attribute, and gives the options that say the same.</summary>
    private T Declare<T>(string attribute, string[] arguments, Dictionary<string, object> settings)
        where T : new()
    {
        Write(attribute, [.. arguments], settings);
        var options = new T();
        foreach (var (name, value) in settings)
        {
            typeof(T).GetProperty(name)!.SetValue(options, name == "Title" ? (ChartText)(string)value : value);
        }

        return options;
    }

    private void Write(string attribute, object[] arguments, Dictionary<string, object> settings)
    {
        var all = arguments.Select(Code).Concat(settings.Select(setting => $"{setting.Key} = {Code(setting.Value)}"));
        _attributes.Add($"[{attribute}({string.Join(", ", all)})]");
    }

    private void Maybe(int oneIn, Dictionary<string, object> settings, string name, object value)
    {
        if (Chance(oneIn))
        {
            settings[name] = value;
        }
    }

    private double Length(double leastMeters, double mostMeters) => Number(leastMeters * _unitsPerMeter, mostMeters * _unitsPerMeter);

    /// <summary>Mostly as people write it, and sometimes with every digit that a double has.</summary>
    private double Number(double least, double most)
    {
        var number = least + (_random.NextDouble() * (most - least));
        return Chance(4) ? number : Math.Round(number, 2);
    }

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
