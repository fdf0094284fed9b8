using System.Text;
using System.Text.RegularExpressions;
using Sitdown.Export;
using Sitdown.Export.Saving;
using static Sitdown.Tests.Export.FaultyFileSystem;

namespace Sitdown.Tests.Export;

/// <summary>Each step of a save fails, and one whole file remains.</summary>
public sealed class SaveFailureTests : IDisposable
{
    private const string Old = "the old and longer content";
    private const string New = "NEW CONTENT";

    private readonly ScratchFolder _folder = new();
    private readonly string _path;

    public SaveFailureTests() => _path = _folder.Write("plan.pdf", Old);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_new_file_is_on_the_disk_before_it_is_renamed()
    {
        var unix = new FaultyFileSystem { IsWindows = false };
        var windows = new FaultyFileSystem();

        Save(unix);
        Save(windows);

        Assert.Equal(["Create", "Write", "Flush", "Move"], unix.Steps);
        Assert.Equal(["Create", "Write", "Flush", "Replace", "Delete"], windows.Steps);
        AssertOnlyFileIs(New);
    }

    [Theory]
    [InlineData(false, "Write", 28, "the disk is full")]
    [InlineData(false, "Flush", 122, "the disk is full")]
    [InlineData(false, "Create", 30, "the disk is read-only")]
    [InlineData(false, "Move", 5, "the system says \"It went wrong\"")]
    [InlineData(true, "Write", DiskFull, "the disk is full")]
    [InlineData(true, "Create", WriteProtected, "the disk is read-only")]
    [InlineData(true, "Create", AccessDenied, "no file may be created in its folder")]
    [InlineData(true, "Replace Move Open", SharingViolation, "another program has it open")]
    [InlineData(true, "Replace Move Open", AccessDenied, "you may not change it")]
    public void A_failure_gives_the_users_path_and_the_cause(bool isWindows, string steps, int error, string reason)
    {
        var files = new FaultyFileSystem { IsWindows = isWindows, ErrorOf = (step, _) => steps.Split(' ').Contains(step) ? error : 0 };

        var message = Assert.ThrowsAny<SystemException>(() => Save(files)).Message;

        Assert.StartsWith($"cannot write '{_path}': {reason}", message);
        Assert.DoesNotContain(".sitdown", message);
        AssertOnlyFileIs(Old);
    }

    [Theory]
    [InlineData("what?.pdf", "'?'")]
    [InlineData("exam 9:00.pdf", "':'")]
    [InlineData("a\tb.pdf", "control character")]
    public void A_name_that_Windows_forbids_is_refused_before_any_step(string name, string character)
    {
        var files = new FaultyFileSystem();

        var message = Assert.Throws<IOException>(() => Save(files, _folder.PathOf(name))).Message;

        Assert.StartsWith($"cannot write '{_folder.PathOf(name)}': Windows allows no {character} in", message);
        Assert.Empty(files.Steps);
    }

    [Theory]
    [InlineData(SharingViolation)]
    [InlineData(UnableToRemoveReplaced)]
    [InlineData(UnableToMoveReplacement)]
    [InlineData(UnableToMoveReplacement2)]
    public void A_file_that_a_scanner_holds_for_a_moment_is_saved_by_a_retry(int error)
    {
        var failures = 2;
        var files = new FaultyFileSystem { ErrorOf = (step, _) => step == "Replace" && failures-- > 0 ? error : 0 };

        Save(files);

        Assert.DoesNotContain("Overwrite", files.Steps);
        AssertOnlyFileIs(New);
    }

    [Fact]
    public void A_share_that_refuses_to_copy_permissions_saves_every_time()
    {
        var files = new FaultyFileSystem { RefusesToCopyPermissions = true };

        Save(files);
        Save(files);

        Assert.DoesNotContain("Move", files.Steps);
        AssertOnlyFileIs(New);
    }

    [Theory]
    [InlineData(AccessDenied)]
    [InlineData(NotSupported)]
    public void A_share_that_refuses_to_replace_saves_at_once(int error)
    {
        var files = new FaultyFileSystem { ErrorOf = (step, _) => step == "Replace" ? error : 0 };

        Save(files);

        Assert.Equal(0, files.MillisecondsWaited);
        AssertOnlyFileIs(New);
    }

    [Fact]
    public void A_file_that_a_viewer_shares_for_writing_is_overwritten()
    {
        using var viewer = new FileStream(_path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

        Save(new FaultyFileSystem { ErrorOf = (step, _) => step == "Replace" ? SharingViolation : 0 });

        Assert.Equal(New, new StreamReader(viewer).ReadToEnd());
        AssertOnlyFileIs(New);
    }

    [Fact]
    public void A_temporary_file_that_cannot_be_deleted_does_not_hide_the_cause()
    {
        var files = new FaultyFileSystem
        {
            ErrorOf = (step, _) =>
                step switch
                {
                    "Write" => DiskFull,
                    "Delete" => SharingViolation,
                    _ => 0,
                },
        };

        Assert.Contains("the disk is full", Assert.Throws<IOException>(() => Save(files)).Message);
    }

    [Theory]
    [InlineData(1, "no page was written")]
    [InlineData(2, "page 1 was written, and pages 2 to 4 were not")]
    [InlineData(4, "pages 1 to 3 were written, and page 4 was not")]
    public void A_locked_page_is_told_with_the_pages_that_were_written(int locked, string progress)
    {
        var pages = Enumerable.Range(1, 4).Select(page => _folder.Write($"p{page}.svg", Old)).ToList();
        var files = new FaultyFileSystem { ErrorOf = (_, path) => path == pages[locked - 1] ? SharingViolation : 0 };

        var failure = Assert.Throws<IOException>(() => Renderer.ToFile(Jobs.Numbered(4), _folder.PathOf("p{page}.svg"), null, files));

        Assert.Equal($"cannot write '{pages[locked - 1]}': another program has it open; close it there; {progress}", failure.Message);
        Assert.Equal(pages[(locked - 1)..], pages.Where(page => Read(page) == Old));
        Assert.Equal(2550, files.MillisecondsWaited);
        Assert.Equal(5, Directory.GetFiles(_folder.Root).Length);
    }

    /// <summary>Every combination of steps that keep failing, each with every error that it can have.</summary>
    [Fact]
    public void Whatever_fails_and_whenever_the_program_is_killed_one_whole_file_remains()
    {
        int[] replaceErrors =
        [
            AccessDenied,
            SharingViolation,
            NotSupported,
            UnableToRemoveReplaced,
            UnableToMoveReplacement,
            UnableToMoveReplacement2,
        ];
        var combinations =
            from early in new[] { "", "Create", "Write", "Flush" }
            from replace in replaceErrors.Prepend(0)
            from move in new[] { 0, AccessDenied, SharingViolation, NetworkGone }
            from open in new[] { 0, SharingViolation }
            from overwrite in new[] { 0, DiskFull }
            from delete in new[] { 0, SharingViolation }
            select new Dictionary<string, int>
            {
                [early] = DiskFull,
                ["Replace"] = replace,
                ["Move"] = move,
                ["Open"] = open,
                ["Overwrite"] = overwrite,
                ["Delete"] = delete,
            };
        var outcomes = new HashSet<string>();
        foreach (var errors in combinations)
        {
            Array.ForEach(Directory.GetFiles(_folder.Root), File.Delete);
            File.WriteAllText(_path, Old);
            var files = new FaultyFileSystem { ErrorOf = (step, _) => errors.GetValueOrDefault(step), OnChange = AssertAWholeFileIsKept };

            var failure = Record.Exception(() => Save(files));

            AssertAWholeFileIsKept();
            outcomes.Add(CheckOutcome(failure));
        }

        Assert.Equal(["new elsewhere", "old elsewhere", "saved", "unchanged"], outcomes.Order(StringComparer.Ordinal));
    }

    private static string Read(string path)
    {
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        return reader.ReadToEnd();
    }

    private string CheckOutcome(Exception? failure)
    {
        if (failure is null)
        {
            Assert.Equal(New, Read(_path));
            return "saved";
        }

        Assert.StartsWith($"cannot write '{_path}': ", Assert.IsType<IOException>(failure).Message);
        var note = Regex.Match(failure.Message, "(old|new) file is (?:now )?'(.*)'");
        if (!note.Success)
        {
            Assert.Equal(Old, Read(_path));
            return "unchanged";
        }

        Assert.Equal(note.Groups[1].Value == "old" ? Old : New, Read(note.Groups[2].Value));
        return note.Groups[1].Value + " elsewhere";
    }

    /// <summary>A <c>.tmp</c> file does not count, since the next save of any file may clear it.</summary>
    private void AssertAWholeFileIsKept() =>
        Assert.Contains(Directory.GetFiles(_folder.Root), path => Path.GetExtension(path) != ".tmp" && Read(path) is Old or New);

    private void AssertOnlyFileIs(string content)
    {
        Assert.Equal([_path], Directory.GetFiles(_folder.Root));
        Assert.Equal(content, Read(_path));
    }

    private void Save(FaultyFileSystem files, string? path = null) =>
        AtomicFile.Write(SaveTarget.Resolve(path ?? _path, files), stream => stream.Write(Encoding.UTF8.GetBytes(New)));
}
