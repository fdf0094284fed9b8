using System.Text.RegularExpressions;

namespace Sitdown.Tests.Json;

/// <summary>The room files that releases have saved.</summary>
internal static class KeptRooms
{
    /// <summary>A kept file as it is saved today: the same, but for its version.</summary>
    public static string SavedAgain(string path) => Regex.Replace(File.ReadAllText(path), "\"version\": [0-9]+", "\"version\": 3");
}
