using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Sitdown.Preview.Serving;

/// <summary>Keeps other sites, and other users of this computer, from reading names and from writing files.</summary>
/// <param name="secret">What each path must start with; or null where the address has to be a fixed one.</param>
internal sealed class RequestGuard(string? secret)
{
    /// <summary>The page loads nothing but its own files. Only an editor, or a page on this computer, may put it in a frame.</summary>
    public const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; "
        + "img-src data:; base-uri 'none'; form-action 'none'; "
        + "frame-ancestors 'self' vscode-webview: vscode-file: http://localhost:* http://127.0.0.1:*";

    private const int SecretLength = 32;

    public static string NewSecret() => RandomNumberGenerator.GetHexString(SecretLength, lowercase: true);

    public static bool IsSecret(string text) => text.Length == SecretLength && text.All(char.IsAsciiHexDigitLower);

    /// <summary>Why a request is refused, or null.</summary>
    /// <param name="request">The request.</param>
    /// <param name="firstSegment">The start of its path, where the secret belongs.</param>
    public string? Refusal(HttpRequest request, string firstSegment)
    {
        // A foreign site can point its own name at the loopback address. The port may be any, since it can be forwarded.
        if (!IsLoopback(request.Host.Host))
        {
            return "Sitdown answers only under the names localhost and 127.0.0.1. Forward its port to one of them.";
        }

        if (secret is not null && !AreEqual(firstSegment, secret))
        {
            return "Open the whole address that Sitdown has printed in the terminal. Its last part keeps others out.";
        }

        return IsFromOwnPage(request) ? null : "Sitdown takes no request from another page than its own.";
    }

    private static bool AreEqual(string given, string secret) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(secret));

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>Behind a proxy that rewrites the host, only the browser's own word tells that the origin is the same.</summary>
    private static bool IsFromOwnPage(HttpRequest request)
    {
        var origin = request.Headers.Origin;
        return origin.Count == 0 || origin == $"http://{request.Host.Value}" || request.Headers["Sec-Fetch-Site"] == "same-origin";
    }
}
