using System.IO.Hashing;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sitdown.Preview.Views;

/// <summary>A view as it is sent.</summary>
/// <param name="Json">Its JSON.</param>
/// <param name="Revision">A hash of that, by which the page says what it shows.</param>
internal sealed record EncodedView(byte[] Json, string Revision)
{
    // The page never puts this JSON into markup, and escapes would double the size of a picture.
    private static readonly JsonWriterOptions Plain = new()
    {
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static EncodedView Of(PageView view)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, Plain))
        {
            JsonSerializer.Serialize(writer, view, ViewJson.Default.PageView);
        }

        var json = stream.ToArray();
        return new EncodedView(json, Convert.ToHexString(XxHash128.Hash(json)));
    }
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, UseStringEnumConverter = true)]
[JsonSerializable(typeof(PageView))]
internal sealed partial class ViewJson : JsonSerializerContext;
