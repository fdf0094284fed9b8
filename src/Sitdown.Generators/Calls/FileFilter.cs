using Microsoft.CodeAnalysis;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Tells from its words alone whether a file may use Sitdown, so that no other file is bound a second time.</summary>
internal sealed class FileFilter
{
    private readonly HashSet<string> _words = new(StringComparer.Ordinal)
    {
        MemberNames.Chart,
        MemberNames.Render,
        "AddCards",
        "AddPage",
        "AddText",
        "SaveCsv",
        "SaveTable",
        "ToDocument",
    };

    public FileFilter(Compilation compilation)
    {
        var types =
            from assembly in compilation.SourceModule.ReferencedAssemblySymbols
            where LibrarySymbols.IsLibrary(assembly)
            from space in assembly.GlobalNamespace.GetNamespaceMembers()
            from type in space.GetTypeMembers()
            where type.DeclaredAccessibility == Accessibility.Public
            select type;
        foreach (var type in types)
        {
            _words.Add(type.Name);
            if (type.Name is LibrarySymbols.Chart or LibrarySymbols.Document)
            {
                _words.UnionWith(type.MemberNames.Where(name => name.StartsWith("With", StringComparison.Ordinal)));
            }
        }
    }

    /// <summary>Reads the plain text, which is far quicker than walking the tokens. Each of the words starts with a capital.</summary>
    public bool MayUseLibrary(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            if (text[start] is < 'A' or > 'Z')
            {
                continue;
            }

            var end = start + 1;
            while (end < text.Length && char.IsLetterOrDigit(text[end]))
            {
                end++;
            }

            if (_words.Contains(text.Substring(start, end - start)))
            {
                return true;
            }

            start = end;
        }

        return false;
    }
}
