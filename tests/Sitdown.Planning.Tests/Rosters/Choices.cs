using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Sitdown.Planning.Tests.Rosters;

/// <summary>Follows an error's advice as a user does: by pasting it into the options and compiling it.</summary>
internal static class Choices
{
    private static readonly ConcurrentDictionary<string, Func<RosterOptions, RosterOptions>> Compiled = new();

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Pasted",
        references: new[] { "System.Private.CoreLib", "System.Runtime", "System.Text.Encoding.CodePages", "Sitdown.Planning" }.Select(
            name => MetadataReference.CreateFromFile(Assembly.Load(name).Location)
        ),
        options: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
    );

    /// <summary>The options with the choice of the one line that holds a text.</summary>
    public static RosterOptions Take(this RosterException error, string text, RosterOptions? options = null)
    {
        var line = Lines(error).FirstOrDefault(line => line.Contains(text, StringComparison.Ordinal));
        Assert.True(line is not null, $"No choice has '{text}': {error.Message}");
        return Paste(line, options);
    }

    /// <summary>Every roster to which the choices lead.</summary>
    public static IEnumerable<Roster> Outcomes(byte[] file, RosterOptions? options = null, int depth = 3)
    {
        try
        {
            return [RosterSamples.Load(file, options)];
        }
        catch (RosterException error)
        {
            return depth == 0 ? [] : Lines(error).SelectMany(line => Outcomes(file, Paste(line, options), depth - 1));
        }
    }

    private static IEnumerable<string> Lines(RosterException error) => error.Message.Split('\n').Skip(1);

    private static RosterOptions Paste(string line, RosterOptions? options)
    {
        var start = line.LastIndexOf(": ", line.IndexOf(" = ", StringComparison.Ordinal), StringComparison.Ordinal);
        return Compiled.GetOrAdd(line[(start + 2)..], Compile)(options ?? new RosterOptions());
    }

    private static Func<RosterOptions, RosterOptions> Compile(string code)
    {
        var source =
            $"using Sitdown; public static class Pasted {{ public static RosterOptions Apply(RosterOptions options) => options with {{ {code} }}; }}";
        using var image = new MemoryStream();
        var result = Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source)).Emit(image);
        Assert.True(result.Success, $"{code}\n{string.Join('\n', result.Diagnostics)}");
        return Assembly.Load(image.ToArray()).GetType("Pasted")!.GetMethod("Apply")!.CreateDelegate<Func<RosterOptions, RosterOptions>>();
    }
}
