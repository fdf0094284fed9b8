using System.Globalization;
using System.Text;

namespace Sitdown.Studio.Tests;

/// <summary>Writes a random measured room, as C# or as JSON, with the spaces, comments and line breaks of many different hands.</summary>
internal sealed class RandomSource(Random random, bool isJson)
{
    private readonly string _lineBreak = random.Next(2) == 0 ? "\n" : "\r\n";
    private int _comments;

    public byte[] Write()
    {
        List<(string Kind, List<string> Arguments)> items = [("Fixture", [isJson ? "\"label\": \"Board\"" : "\"Board\"", .. Position()])];
        items.AddRange(Enumerable.Range(1, random.Next(2, 7)).Select(Item));
        var text = isJson ? Json(items) : Attributes(items);
        var encoding = Pick<Encoding>(new UTF8Encoding(false), new UTF8Encoding(true), Encoding.Unicode);
        return [.. encoding.Preamble, .. encoding.GetBytes(text)];
    }

    private string Json(List<(string Kind, List<string> Arguments)> items)
    {
        var objects = items.Select(item => $"{{{List([$"\"type\": \"{item.Kind}\"", .. item.Arguments], mayEndInComma: true)}}}");
        string[] root =
        [
            "\"version\": 3",
            "\"kind\": \"measured\"",
            "\"roomWidth\": 14",
            "\"roomDepth\": 12",
            $"\"items\": [{List(objects, true)}]",
        ];
        return $"{{{List(root, mayEndInComma: true)}}}{Pick("", _lineBreak)}";
    }

    private string Attributes(List<(string Kind, List<string> Arguments)> items)
    {
        var prefix = Pick("", "Sitdown.");
        var unit = Pick("14, 12", "14, 12", $"45, 40, Unit = {prefix}RoomUnit.Feet");
        var all = items.Select(item => $"{prefix}{item.Kind}{Pick("", "Attribute")}({List(item.Arguments, mayEndInComma: false)})");
        var lists = all.Prepend($"{prefix}MeasuredRoom({unit})")
            .Chunk(random.Next(1, 4))
            .Select(list => $"[{List(list, mayEndInComma: true)}]");
        var text = string.Concat(lists.Select(list => list + Pick(_lineBreak, _lineBreak + "\t", Trivia())));
        return $"using Sitdown;{_lineBreak}{text}partial class Room {{ const double Far = 2; }}{Pick("", _lineBreak)}";
    }

    private (string, List<string>) Item(int number)
    {
        var names = isJson ? "\"names\": [\"Zoë\", \"B]o,\"]" : $"\"Zoë\",{Trivia()}\"B]o,\"";
        return random.Next(7) switch
        {
            0 => (Pick("Door", "Window"), [isJson ? "\"side\": \"back\"" : "Sitdown.RoomSide.Back", Property("From", Number(1, 9))]),
            1 => ("Desk", [Property(Pick("LeftOf", "RightOf", "Behind"), "\"Board\""), .. Maybe("Gap", Number(0, 2))]),
            2 => ("Desk", [Property("Against", isJson ? "[\"left\"]" : "Sitdown.RoomSide.Left"), .. Maybe("Gap", Number(0, 2))]),
            3 => ("RoundTable", [Property("Seats", "5"), Property("LeftOf", "\"Board\""), Property("Behind", "\"Board\"")]),
            4 => ("Desk", [.. Position(), Property("RepeatX", "2"), Property("StepX", "1.5"), Property("Id", $"\"T{number}\"")]),
            _ => ("Desk", [names, .. Position(), .. Maybe("Angle", Number(-90, 90))]),
        };
    }

    private string[] Position()
    {
        string[] both = [Property("X", Number(2, 10)), Property("Y", Number(2, 10))];
        random.Shuffle(both);
        return both;
    }

    private string[] Maybe(string name, string value) => random.Next(2) == 0 ? [] : [Property(name, value)];

    private string Property(string name, string value)
    {
        var key = isJson ? $"\"{Pick(name, char.ToLowerInvariant(name[0]) + name[1..])}\"" : name;
        return $"{key}{Trivia()}{(isJson ? ':' : '=')}{Trivia()}{value}";
    }

    private string Number(int least, int most)
    {
        var plain = (random.Next(least * 10, most * 10) / 10.0).ToString(Pick("0.#", "0.00"), CultureInfo.InvariantCulture);
        return isJson ? plain : Pick(plain, plain, plain, plain + "d", $"{plain} + Far");
    }

    private string List(IEnumerable<string> entries, bool mayEndInComma) =>
        string.Join(",", entries.Select(entry => Trivia() + entry + Trivia())) + (mayEndInComma ? Pick("", "," + Trivia()) : "");

    private string Trivia()
    {
        _comments++;
        return Pick(
            "",
            "",
            "",
            " ",
            " ",
            " ",
            "\t",
            _lineBreak + "    ",
            $"/* note{_comments}, ] */",
            $" // note{_comments}, X = 1){_lineBreak}  "
        );
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
