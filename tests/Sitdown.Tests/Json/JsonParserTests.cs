using System.Text;
using System.Text.Json;
using Sitdown.Core;

namespace Sitdown.Tests.Json;

public class JsonParserTests
{
    private const string Sample = """
        // A room.
        { "a": [1, -2.5e+3, 0, true, false, null, {}, [],], /* two
        lines */ "b\n": { "c": "Zoë \"\\\/\b\f\n\r\t\u00e9" }, }
        """;

    private static readonly string[] Pieces =
    [
        .. "{}[],:\"\\/*-+.019eEu \t\r\n\0\u2028\u00A0é".Select(letter => $"{letter}"),
        "",
        "null",
        "//",
    ];

    [Fact]
    public void It_accepts_what_System_Text_Json_accepts_and_reads_the_same_values()
    {
        var random = new Random(3);
        var accepted = 0;
        for (var round = 0; round < 20_000; round++)
        {
            var text = Sample;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var index = random.Next(text.Length);
                text = text.Remove(index, random.Next(2)).Insert(index, Pieces[random.Next(Pieces.Length)]);
            }

            var (expected, actual) = (TokensByFramework(text), TokensByParser(text));
            accepted += actual is null ? 0 : 1;

            // The framework alone refuses a comment between a key and its colon.
            var hasCommentAfterKey = text.Contains("\"/", StringComparison.Ordinal);
            Assert.True(expected == actual || (expected is null && hasCommentAfterKey), $"{text}\ngives {actual}\nnot {expected}");
        }

        Assert.InRange(accepted, 2_000, 18_000);
    }

    [Theory]
    [InlineData("", 1, 1, "this is not JSON")]
    [InlineData("\uFEFF name,seat", 1, 2, "this is not JSON")]
    [InlineData("{\n \"a\": 1\n \"b\": 2 }", 3, 2, "a comma or '}' is missing")]
    [InlineData("{\r \"a\" 1 }", 2, 6, "a colon must follow the key 'a'")]
    [InlineData("{\r\n “a”: 1 }", 2, 2, "a key in straight double quotes")]
    [InlineData("{ \"é\": 'x' }", 1, 8, "text needs straight double quotes")]
    [InlineData("{ \"a\": 12pt }", 1, 10, "a number with a unit")]
    [InlineData("{ \"a\": 007 }", 1, 9, "a number cannot start with 0")]
    [InlineData("{ \"a\": \"C:\\x\" }", 1, 11, "write a backslash as two")]
    [InlineData("{ \"a\": \"x\ty\" }", 1, 10, "cannot hold a tab")]
    [InlineData("{ \"a\": \"x\n}", 1, 10, "a string must end on its line")]
    [InlineData("{ /*\n*/ \"a\": [1,", 2, 12, "the file ends there")]
    [InlineData("{ /* ", 1, 3, "this comment has no end")]
    [InlineData("{} }", 1, 4, "more follows its end")]
    public void A_syntax_error_says_where_it_is_and_what_to_do(string text, int line, int column, string words)
    {
        var error = Assert.Single(RoomFile.Read(text).Errors);

        Assert.Equal(("SIT108", new FilePosition(line, column)), (error.Id, error.Position));
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{ "version": 1, "kind": "free", "stroke": "\u0031pt doted" }""", "doted")]
    [InlineData("""{ "version": 1, "kind": "floorPlan", "plan": "oo\no?" }""", "?")]
    [InlineData("""{ "version": 1, "kind": "floorPlan", "plan": ["oo\noo", 11, "o?", "oo"] }""", "?")]
    [InlineData("""{ "version": 1, "kind": "free", "items": [{ "type": "htable", "span": -7 }] }""", "-7")]
    public void An_error_in_a_room_has_the_column_of_its_word(string text, string word)
    {
        var file = RoomFile.Read(text);

        Assert.NotNull(file.Description);
        Assert.Equal(new FilePosition(1, text.IndexOf(word, StringComparison.Ordinal) + 1), Assert.Single(file.Errors).Position);
    }

    [Fact]
    public void Lists_nest_64_deep_and_no_deeper()
    {
        Assert.IsType<JsonList>(JsonParser.Parse(new string('[', 64) + new string(']', 64)));
        Assert.Equal("SIT028", Assert.Single(RoomFile.Read(new string('[', 65) + new string(']', 65)).Errors).Id);
    }

    private static string? TokensByParser(string text)
    {
        try
        {
            return Tokens(JsonParser.Parse(text));
        }
        catch (JsonFileException)
        {
            return null;
        }
    }

    private static string Tokens(JsonTree tree) =>
        tree switch
        {
            JsonMap map => $"{{|{string.Concat(map.Members.Select(member => $"{member.Key}|{Tokens(member.Value)}"))}}}|",
            JsonList list => $"[|{string.Concat(list.Items.Select(Tokens))}]|",
            JsonText text => text.Value + "|",
            _ => ((JsonLiteral)tree).Text + "|",
        };

    private static string? TokensByFramework(string text)
    {
        var options = new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), options);
        var tokens = new StringBuilder();
        try
        {
            while (reader.Read())
            {
                var isString = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName;
                tokens.Append(isString ? reader.GetString() : Encoding.UTF8.GetString(reader.ValueSpan)).Append('|');
            }
        }
        catch (JsonException)
        {
            return null;
        }

        return tokens.Length == 0 ? null : tokens.ToString();
    }
}
