using System.Diagnostics;
using Sitdown.Export;
using Sitdown.Export.Saving;

namespace Sitdown.Tests.Export;

/// <summary>A save clears what a killed one left, and nothing else.</summary>
public sealed class AbandonedFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_temporary_file_of_a_process_that_has_ended_is_cleared()
    {
        var abandoned = LeaveBehind(TemporaryFiles.NewPath(Target("other")));

        Save("plan");

        Assert.False(File.Exists(abandoned));
    }

    [Fact]
    public void The_temporary_file_of_a_save_that_is_under_way_stays()
    {
        AtomicFile.Write(_folder.PathOf("slow"), stream =>
        {
            Save("quick");
            stream.WriteByte(7);
        });

        Assert.Equal([7], File.ReadAllBytes(_folder.PathOf("slow")));
    }

    [Theory]
    [InlineData(".sitdown-00000000-999999999-0123456789abcdef.tmp", 23, true)]
    [InlineData(".sitdown-00000000-999999999-0123456789abcdef.tmp", 25, false)]
    [InlineData(".sitdown-0123456789abcdef0123456789abcdef.tmp", 25, false)]
    [InlineData(".sitdown-notes.tmp", 25, true)]
    public void A_temporary_file_from_another_machine_or_release_is_cleared_after_a_day(string name, int hours, bool stays)
    {
        var path = _folder.Write(name, "half");
        File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddHours(-hours));

        Save("plan");

        Assert.Equal(stays, File.Exists(path));
    }

    [Fact]
    public void A_copy_that_may_be_the_only_one_stays_until_its_own_file_is_saved()
    {
        var backup = LeaveBehind(TemporaryFiles.NewRecoveryPath(Target("plan")));

        Save("other");
        Assert.True(File.Exists(backup));
        Save("plan");
        Assert.False(File.Exists(backup));
    }

    /// <summary>Writes the file as a process would have that no longer runs.</summary>
    private string LeaveBehind(string path)
    {
        using var ended = Process.Start(new ProcessStartInfo("dotnet", "--version") { RedirectStandardOutput = true })!;
        ended.WaitForExit();
        return _folder.Write(Path.GetFileName(path).Replace($"-{Environment.ProcessId}-", $"-{ended.Id}-"), "half");
    }

    private SaveTarget Target(string name) => SaveTarget.Resolve(_folder.PathOf(name), PhysicalFileSystem.Instance);

    private void Save(string name) => AtomicFile.Write(_folder.PathOf(name), stream => stream.WriteByte(1));
}
