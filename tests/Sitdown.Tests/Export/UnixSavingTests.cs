using System.Runtime.Versioning;
using Sitdown.Export;

namespace Sitdown.Tests.Export;

/// <summary>Saving through links, over other people's files and into pipes, on the real file system.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class UnixSavingTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData("../target.pdf", "real/target.pdf")]
    [InlineData("../sub/../../ldir/../target.pdf", "real/target.pdf")]
    [InlineData("../hop.pdf", "real/sub/end.pdf")]
    public void A_link_in_a_linked_folder_leads_where_the_system_says(string linkTarget, string expected)
    {
        SkipOnWindows();
        Directory.CreateDirectory(_folder.PathOf("real/sub"));
        File.CreateSymbolicLink(_folder.PathOf("ldir"), "real/sub");
        File.CreateSymbolicLink(_folder.PathOf("real/sub/rel.pdf"), linkTarget);
        File.CreateSymbolicLink(_folder.PathOf("real/hop.pdf"), _folder.PathOf("ldir/end.pdf"));

        Save(_folder.PathOf("ldir/rel.pdf"));

        Assert.Equal("new", File.ReadAllText(_folder.PathOf(expected)));
        Assert.Equal("new", File.ReadAllText(_folder.PathOf("ldir/rel.pdf")));
        Assert.Empty(Directory.GetFiles(_folder.Root));
    }

    [SkippableFact]
    public void A_link_that_leads_to_itself_is_refused()
    {
        SkipOnWindows();
        var path = File.CreateSymbolicLink(_folder.PathOf("loop"), "loop").FullName;

        Assert.StartsWith($"cannot write '{path}': the system says", Assert.Throws<IOException>(() => Save(path)).Message);
    }

    /// <summary>Root gives the file to another owner. Anyone else gives it to the last of their groups.</summary>
    [SkippableTheory]
    [InlineData("640")]
    [InlineData("644")]
    public void A_replaced_file_keeps_its_owner_and_group(string mode)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The test uses the options of GNU stat.");
        var path = _folder.Write("theirs", "old");
        var owner = Environment.IsPrivilegedProcess ? "12345:23456" : ":" + Needs.Tool("id").Run("-G").Trim().Split(' ')[^1];
        Needs.Tool("chown").Run(owner, path);
        Needs.Tool("chmod").Run(mode, path);
        var before = Needs.Tool("stat").Run("-c", "%u:%g %a", path);

        Save(path);

        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal(before, Needs.Tool("stat").Run("-c", "%u:%g %a", path));
    }

    [SkippableFact]
    public void A_private_file_keeps_its_access_list_and_its_other_names()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The test uses the access lists of Linux.");
        var path = _folder.Write("private", "older and longer");
        Needs.Tool("chmod").Run("600", path);
        Needs.Tool("setfacl").Run("-m", "u:12345:rw", path);
        Needs.Tool("ln").Run(path, _folder.PathOf("other"));

        Save(path);

        Assert.Equal("user::rw-\nuser:12345:rw-\ngroup::---\nmask::rw-\nother::---\n\n", Needs.Tool("getfacl").Run("-cn", path));
        Assert.Equal("new", File.ReadAllText(_folder.PathOf("other")));
    }

    [SkippableFact]
    public void A_file_that_is_still_open_for_reading_is_saved()
    {
        SkipOnWindows();
        using var reader = File.OpenRead(_folder.Write("plan", "old"));

        Save(reader.Name);

        Assert.Equal("new", File.ReadAllText(reader.Name));
    }

    [SkippableFact]
    public void Threads_that_save_one_file_leave_the_whole_content_of_one()
    {
        SkipOnWindows();
        var path = _folder.PathOf("plan");

        Parallel.For(1, 40, number => OutputFile.Write(path, [.. Enumerable.Repeat((byte)number, 1_000 * number)]));

        var saved = File.ReadAllBytes(path);
        Assert.Equal(Enumerable.Repeat(saved[0], 1_000 * saved[0]), saved);
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [SkippableFact]
    public void A_device_is_written_into_and_stays_a_device()
    {
        SkipOnWindows();

        Save("/dev/null");

        Needs.Tool("test").Run("-c", "/dev/null");
    }

    [SkippableFact]
    public async Task A_named_pipe_is_written_into_and_stays_a_pipe()
    {
        SkipOnWindows();
        var path = _folder.PathOf("pipe");
        Needs.Tool("mkfifo").Run(path);
        using var reader = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);

        Save(path);

        Needs.Tool("test").Run("-p", path);
        var received = new byte[3];
        await reader.ReadExactlyAsync(received).AsTask().WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal("new"u8, received);
    }

    /// <summary>This is what <c>/dev/stdout</c> is when the shell sends the output to a file.</summary>
    [SkippableFact]
    public void A_link_to_an_open_descriptor_adds_to_the_file_that_is_open()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Other systems share the descriptor's position.");
        var log = _folder.Write("log", "earlier ");
        using var open = new FileStream(log, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        var link = File.CreateSymbolicLink(_folder.PathOf("stdout"), $"/dev/fd/{open.SafeFileHandle.DangerousGetHandle()}");

        Save(link.FullName);

        Assert.Equal("earlier new", new StreamReader(open).ReadToEnd());
    }

    private static void SkipOnWindows() => Skip.If(OperatingSystem.IsWindows(), "This is about Unix file systems.");

    private static void Save(string path) => OutputFile.Write(path, [.. "new"u8]);
}
