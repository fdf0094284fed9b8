using System.Diagnostics;
using System.Text.Json;

namespace Sitdown.Architecture.Tests;

/// <summary>What MSBuild would give the compiler for a project. Nothing is built to find it.</summary>
internal sealed class ProjectInputs(JsonElement answer)
{
    public static ProjectInputs Of(string projectFile)
    {
        // MSBuild makes the items' full paths from its working directory.
        var folder = Path.GetDirectoryName(projectFile)!;
        var start = new ProcessStartInfo("dotnet") { RedirectStandardOutput = true, WorkingDirectory = folder };
        start.ArgumentList.Add("msbuild");
        start.ArgumentList.Add(projectFile);
        start.ArgumentList.Add("-nodeReuse:false");
        start.ArgumentList.Add("-target:ResolveTargetingPackAssets,ResolveLockFileReferences,ResolveLockFileAnalyzers");
        start.ArgumentList.Add("-getItem:Compile,Reference,Analyzer,Using,ProjectReference,InternalsVisibleTo");
        start.ArgumentList.Add("-getProperty:AssemblyName,OutputType,DefineConstants");
        if (!File.Exists(Path.Combine(folder, "obj", "project.assets.json")))
        {
            start.ArgumentList.Add("-restore");
        }

        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"MSBuild could not read {projectFile}. Run 'dotnet restore' first.\n{output}");
        }

        return new ProjectInputs(JsonElement.Parse(output));
    }

    public string Property(string name) => answer.GetProperty("Properties").GetProperty(name).GetString()!;

    public IEnumerable<Item> Items(string type)
    {
        return answer.GetProperty("Items").GetProperty(type).EnumerateArray().Select(item => new Item(item));
    }

    internal readonly struct Item(JsonElement metadata)
    {
        public string Identity => this["Identity"];

        public string FullPath => this["FullPath"];

        public string this[string name] => metadata.TryGetProperty(name, out var value) ? value.GetString()! : "";
    }
}
