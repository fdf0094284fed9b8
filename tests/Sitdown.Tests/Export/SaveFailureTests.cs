using System.Diagnostics;
using System.Runtime.Versioning;
using Sitdown.Export;
using Sitdown.Export.Saving;

namespace Sitdown.Tests.Export;

/// <summary>Whatever stops a save, one whole file remains.</summary>
public sealed class SaveFailureTests : IDisposable
{
    private const int Size = 16 << 20;

    private readonly ScratchFolder _folder = new();

    private string Target => _folder.PathOf("plan");

    private string Copy => Target + ".sitdown-copy";

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_save_past_the_limit_of_a_files_size_leaves_the_folder_as_it_was(bool exists)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The limit is set with a shell of Linux.");
        string[] before = exists ? [_folder.Write("plan", "old")] : [];

        // The runtime would otherwise map its code through a file, to which the limit applies too.
        var shell = Needs.Tool("sh") with { Environment = new Dictionary<string, string?> { ["DOTNET_EnableWriteXorExecute"] = "0" } };
        var output = shell.Run(["-c", "trap '' XFSZ; ulimit -f 1000; exec dotnet \"$@\"", "sh", .. Saver()]);

        Assert.StartsWith($"cannot write '{Target}': it is larger than the system lets a file be", output);
        Assert.Equal(before, Directory.GetFiles(_folder.Root));
        Assert.All(before, path => Assert.Equal("old", File.ReadAllText(path)));
    }

    [SkippableFact]
    public void A_full_disk_is_named()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux has /dev/full.");

        var thrown = Assert.Throws<IOException>(() => OutputFile.Write("/dev/full", [1]));

        Assert.StartsWith("cannot write '/dev/full': the disk is full", thrown.Message);
    }

    [SkippableFact]
    [UnsupportedOSPlatform("windows")]
    public void A_kill_in_the_middle_leaves_a_whole_private_copy_which_the_next_save_clears()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no file modes.");
        for (var tries = 0; tries < 20 && !File.Exists(Copy); tries++)
        {
            _folder.Write("plan", "old");
            using var saver = Needs.Tool("dotnet").Start(Saver());
            KillWhen(saver, () => new FileInfo(Target).Length > "old".Length && File.Exists(Copy));
        }

        var copy = File.ReadAllBytes(Copy);
        Assert.Equal(Size, copy.Length);
        Assert.False(copy.AsSpan().ContainsAnyExcept(copy[0]));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(Copy));

        OutputFile.Write(Target, [1]);

        Assert.Equal([Target], Directory.GetFiles(_folder.Root));
    }

    [Theory]
    [InlineData(1, "old")]
    [InlineData(2, "nld and longer")]
    public void A_write_that_fails_names_the_whole_copy(int failingWrite, string left)
    {
        _folder.Write("plan", "old");
        using (var file = new FailingFile(Target, failingWrite))
        {
            var cause = Assert.Throws<IOException>(() => OutputFile.Overwrite(file, Target, [.. "new and longer"u8]));

            Assert.EndsWith($"'{Copy}' is a whole copy of the new one", SaveErrors.CannotWrite(Target, cause).Message);
        }

        Assert.Equal(left, File.ReadAllText(Target));
        Assert.Equal("new and longer", File.ReadAllText(Copy));
    }

    [Fact]
    public void A_file_that_another_program_has_locked_is_left_alone()
    {
        using (new FileStream(_folder.Write("plan", "old"), FileMode.Open, FileAccess.Read, FileShare.None))
        {
            Assert.StartsWith($"cannot write '{Target}'", Assert.Throws<IOException>(() => OutputFile.Write(Target, [1])).Message);
        }

        Assert.Equal([Target], Directory.GetFiles(_folder.Root));
        Assert.Equal("old", File.ReadAllText(Target));
    }

    /// <summary>Saves again and again, each time with another byte, and prints the error that ends it.</summary>
    internal static void SaveUntilStopped(string path)
    {
        var content = new byte[Size];
        try
        {
            for (byte round = 1; round < byte.MaxValue; round++)
            {
                Array.Fill(content, round);
                OutputFile.Write(path, content);
            }
        }
        catch (IOException failure)
        {
            Console.WriteLine(failure.Message);
        }
    }

    private static void KillWhen(Process process, Func<bool> condition)
    {
        while (!process.HasExited && !condition())
        {
            Thread.Sleep(1);
        }

        process.Kill();
        process.WaitForExit();
    }

    private string[] Saver() => [typeof(SaveFailureTests).Assembly.Location, nameof(SaveFailureTests), Target];

    /// <summary>One of its writes fails after a byte.</summary>
    private sealed class FailingFile(string path, int failingWrite) : FileStream(path, FileMode.Open, FileAccess.Write, FileShare.None, 0)
    {
        private int _writes;

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            _writes++;
            base.Write(_writes == failingWrite ? buffer[..1] : buffer);
            if (_writes == failingWrite)
            {
                throw new IOException("the disk has failed");
            }
        }
    }
}
