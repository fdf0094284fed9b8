using Sitdown.Preview.Serving;

namespace Sitdown.Preview.Following;

/// <summary>Keeps the secret of the preview in a file that only the user can read, so that an open tab outlives a restart.</summary>
internal static class KeptSecret
{
    private const UnixFileMode OnlyUser = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    public static string Read()
    {
        var secret = RequestGuard.NewSecret();
        try
        {
            var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create);
            return data.Length == 0 ? secret : ReadOrWrite(Directory.CreateDirectory(Path.Combine(data, "Sitdown")), secret);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It then holds for this run alone.
            return secret;
        }
    }

    private static string ReadOrWrite(DirectoryInfo folder, string secret)
    {
        var path = Path.Combine(folder.FullName, "preview-secret");
        if (File.Exists(path) && File.ReadAllText(path) is var kept && RequestGuard.IsSecret(kept))
        {
            return kept;
        }

        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OnlyUser;
        }

        using var writer = new StreamWriter(path, options);
        writer.Write(secret);
        return secret;
    }
}
