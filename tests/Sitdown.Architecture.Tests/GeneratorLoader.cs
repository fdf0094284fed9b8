using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace Sitdown.Architecture.Tests;

/// <summary>Loads each folder of generators on its own, since each target framework has its own version of them.</summary>
internal sealed class GeneratorLoader : IAnalyzerAssemblyLoader
{
    private readonly Dictionary<string, AssemblyLoadContext> contexts = [];

    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath)
    {
        var folder = Path.GetDirectoryName(fullPath)!;
        if (!contexts.TryGetValue(folder, out var context))
        {
            context = new AssemblyLoadContext(folder);
            context.Resolving += (owner, name) => LoadIfPresent(owner, Path.Combine(folder, $"{name.Name}.dll"));
            contexts.Add(folder, context);
        }

        return context.LoadFromAssemblyPath(fullPath);
    }

    private static Assembly? LoadIfPresent(AssemblyLoadContext context, string path) =>
        File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
}
