using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;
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
internal sealed partial class Catalog(Workspace workspace, Compilations compilations)
{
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

    private static bool IsChartAttribute(AttributeSyntax attribute) => ChartName().Match(attribute.Name.GetLastToken().ValueText).Success;

    [GeneratedRegex(
        @"\b(SeatingChart|FreeSeatingChart|SeatMap|MeasuredRoom|FurnitureGroup|FloorPlan|RoomFile|RoomLayout|Sitzplan|FreierSitzplan)(Attribute)?\b"
    )]
    private static partial Regex ChartName();

    [GeneratedRegex(
        """
            "kind"\s*:\s*"(simple|free|floorPlan|seatMap|measured)"
            """,
        RegexOptions.IgnoreCase
    )]
    private static partial Regex KindOfRoom();

    private List<Document> DocumentsIn(string path)
    {
        if (Compilations.IsCode(path))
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
        if (keys.IsSupersetOf(["version", "rooms", "people"]))
        {
            return DocumentKind.PlanFile;
        }

        return keys.IsSupersetOf(["version", "kind"]) && KindOfRoom().IsMatch(file.Text.ToString()) ? DocumentKind.RoomFile : null;
    }

    private List<Document> TypesIn(string path)
    {
        if (workspace.Read(path) is not { } file)
        {
            return [];
        }

        return _types.GetValue(file, _ => ChartName().IsMatch(file.Text.ToString()) ? TypesIn(compilations.TreeOf(file)) : []);
    }

    private List<Document> TypesIn(SyntaxTree tree)
    {
        var members = tree.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);
        var charts = members
            .OfType<TypeDeclarationSyntax>()
            .Where(type => type.AttributeLists.SelectMany(list => list.Attributes).Any(IsChartAttribute));
        return [.. charts.Select(DocumentOf)];
    }

    private Document DocumentOf(TypeDeclarationSyntax type)
    {
        var path = type.SyntaxTree.FilePath;
        var name = string.Join(
            '.',
            type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Reverse().Select(part => part.Identifier.ValueText)
        );
        var space = string.Concat(type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(part => $"{part.Name}."));
        return new Document($"{workspace.NameOf(path)}:{space}{name}", name, path, DocumentKind.Type, type);
    }
}
