using Sitdown.Rosters;

namespace Sitdown;

public sealed partial class Roster
{
    /// <summary>
    /// Reads a CSV or text file, an xlsx, xls or ods workbook, a web page's table, or a plain list of names.
    /// The content decides, not the extension.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="RosterException">The content is not a roster, is ambiguous or is too large.</exception>
    public static Roster Load(string path, RosterOptions? options = null)
    {
        // A spreadsheet program may still have the file open.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Load(stream, options);
    }

    /// <summary>Reads a roster from the stream's position to its end, and leaves the stream open.</summary>
    /// <param name="stream">The content of a file.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="RosterException">The content is not a roster, is ambiguous or is too large.</exception>
    public static Roster Load(Stream stream, RosterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return RosterReader.Read(stream, options ?? new RosterOptions());
    }
}
