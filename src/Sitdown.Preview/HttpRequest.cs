using System.Text;

namespace Sitdown.Preview;

/// <summary>The head of an HTTP/1 request. The preview reads no body.</summary>
/// <param name="Method">Its method.</param>
/// <param name="Path">Its path, with any query.</param>
/// <param name="Host">Its <c>Host</c> header, or null unless it has exactly one.</param>
internal sealed record HttpRequest(string Method, string Path, string? Host)
{
    private const int LongestHead = 32 * 1024;
    private const string HostField = "Host:";

    /// <summary>Null if the stream holds no request.</summary>
    public static async Task<HttpRequest?> ReadAsync(Stream stream, CancellationToken cancellation)
    {
        var head = new byte[LongestHead];
        var length = 0;
        while (head.AsSpan(0, length).IndexOf("\r\n\r\n"u8) < 0)
        {
            var count = length == head.Length ? 0 : await stream.ReadAsync(head.AsMemory(length), cancellation).ConfigureAwait(false);
            if (count == 0)
            {
                return null;
            }

            length += count;
        }

        return Parse(Encoding.Latin1.GetString(head, 0, length).Split("\r\n"));
    }

    private static HttpRequest? Parse(string[] lines)
    {
        if (lines[0].Split(' ') is not [var method, var path, _])
        {
            return null;
        }

        var hosts = lines
            .TakeWhile(line => line.Length > 0)
            .Where(line => line.StartsWith(HostField, StringComparison.OrdinalIgnoreCase))
            .ToList();
        return new HttpRequest(method, path, hosts is [var host] ? host[HostField.Length..].Trim() : null);
    }
}
