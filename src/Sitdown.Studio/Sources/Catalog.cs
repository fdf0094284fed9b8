using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Preview.Watching;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Sources;

internal enum DocumentKind
{
    Type,
    RoomFile,
    PlanFile,
}

/// <summary>A room or a plan that can be opened.</summary>
/// <param name="Id">It stays the same while the file is edited.</param>
/// <param name="Name">That of the type, or of the file.</param>
/// <param name="Path">Its file.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Declaration">For a type, the declaration that has the chart's attribute.</param>
internal sealed record Document(string Id, string Name, string Path, DocumentKind Kind, TypeDeclarationSyntax? Declaration = null);

/// <summary>Finds the rooms and plans in the files. It binds no name, so that a save costs only the file that was saved.</summary>
internal sealed class Catalog(Workspace workspace, Compilations compilations)
{
    private static readonly string[] ChartNames =
    [
        .. AttributeKinds.InlineChartMetadataNames.Concat(AttributeKinds.ExtendingMetadataNames).Select(ShortName),
        nameof(ElementKind.FurnitureGroup),
    ];

    private readonly Dictionary<string, (FileStamp Stamp, List<Document> Documents)> _known = [];
    private readonly ConditionalWeakTable<TextFile, List<Document>> _types = [];

    public List<Document> Documents()
    {
        var all = workspace.GivenFiles.Order(StringComparer.OrdinalIgnoreCase).SelectMany(DocumentsIn);
        return [.. all.DistinctBy(document => document.Id).OrderBy(document => document.Kind == DocumentKind.PlanFile)];
    }

    /// <summary>The keys of a file's outermost object, as far as it is JSON.</summary>
    public static HashSet<string> KeysOf(TextFile file)
    {
        var keys = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(file.Text.ToString()), options);
        try
        {
            while (reader.Read())
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 })
                {
                    keys.Add(Encoding.UTF8.GetString(reader.ValueSpan));
                }
            }
        }
        catch (JsonException)
        {
            // The reader of the room or the plan says what is wrong.
        }

        return keys;
    }

    private static bool IsChartAttribute(AttributeSyntax attribute) =>
        ChartNames.Contains(ShortName(attribute.Name.GetLastToken().ValueText));

    private static string ShortName(string attribute) =>
        attribute.Split('.')[^1].Replace(AttributeKinds.Suffix, "", StringComparison.Ordinal);

    private static bool Mentions(TextFile file, IEnumerable<string> words)
    {
        var text = file.Text.ToString();
        return words.Any(word => text.Contains(word, StringComparison.OrdinalIgnoreCase));
    }

    private List<Document> DocumentsIn(string path)
    {
        if (FolderScan.IsCode(path))
        {
            return TypesIn(path);
        }

        var stamp = workspace.Files[path];
        if (!_known.TryGetValue(path, out var known) || (known.Stamp != stamp && known.Documents.Count == 0))
        {
            // A file that was a room stays one while it is half typed.
            known = (stamp, KindOf(path) is { } kind ? [new Document(workspace.NameOf(path), Path.GetFileName(path), path, kind)] : []);
            _known[path] = known;
        }

        return known.Documents;
    }

    private DocumentKind? KindOf(string path)
    {
        var name = Path.GetFileName(path);
        if (name.Contains(".room.", StringComparison.OrdinalIgnoreCase))
        {
            var isOutput = OutputPath.FormatOf(Path.GetExtension(name)) is not null;
            return isOutput || name.EndsWith('~') ? null : DocumentKind.RoomFile;
        }

        if (!name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || workspace.Peek(path) is not { } file)
        {
            return null;
        }

        var keys = KeysOf(file);
        if (keys.IsSupersetOf(["version", "rooms"]) && Mentions(file, ["\"people\""]))
        {
            return DocumentKind.PlanFile;
        }

        var kinds = RoomFormat.ChartKinds.Select(kind => $"\"{kind.Name}\"");
        return keys.IsSupersetOf(["version", "kind"]) && Mentions(file, kinds) ? DocumentKind.RoomFile : null;
    }

    private List<Document> TypesIn(string path)
    {
        if (workspace.Read(path) is not { } file)
        {
            return [];
        }

        return _types.GetValue(file, ChartsIn);
    }

    private List<Document> ChartsIn(TextFile file)
    {
        var types = Mentions(file, ChartNames) ? Compilations.TypesIn(compilations.TreeOf(file)) : [];
        var charts = types.Where(type => type.AttributeLists.SelectMany(list => list.Attributes).Any(IsChartAttribute));
        return [.. charts.Select(DocumentOf)];
    }

    private Document DocumentOf(TypeDeclarationSyntax type)
    {
        var path = type.SyntaxTree.FilePath;
        var nesting = type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Reverse();
        var name = string.Join('.', nesting.Select(part => part.Identifier.ValueText));
        var space = string.Concat(type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(part => $"{part.Name}."));
        return new Document($"{workspace.NameOf(path)}:{space}{name}", name, path, DocumentKind.Type, type);
    }
}
