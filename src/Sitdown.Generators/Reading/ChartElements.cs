using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>All that the attributes of a type describe, with the file, the room and the groups that they name.</summary>
internal sealed class ChartElements
{
    private readonly INamedTypeSymbol _type;
    private readonly NamedTypes _types;
    private readonly List<DiagnosticInfo> _errors = [];

    /// <param name="type">The type.</param>
    /// <param name="attributes">Its attributes, with that of the chart first.</param>
    /// <param name="types">Reads the types that those name.</param>
    /// <param name="isOfOtherProject">Whether it lies in another project than the one whose files are at hand.</param>
    public ChartElements(INamedTypeSymbol type, IReadOnlyList<AttributeValues> attributes, NamedTypes types, bool isOfOtherProject)
    {
        _type = type;
        _types = types;
        Chart = attributes[0];
        if (isOfOtherProject && (Chart.IsRoomFile || Chart.IsLayout))
        {
            Description = ReadPacked();
            return;
        }

        var reader = new ElementReader(attributes);
        var elements = reader.Read().Elements.ToArray();
        HasUnreadable = reader.HasUnreadable;
        _errors.AddRange(reader.Diagnostics);
        for (var index = 0; index < elements.Length; index++)
        {
            if (elements[index].Kind == ElementKind.Place && ReadGroup(attributes[index], index) is { } group)
            {
                elements[index] = elements[index].With(MeasureKeys.Group, group);
            }
        }

        var written = new ChartDescription(elements);
        var start = Chart.IsLayout ? ReadBaseRoom() : ReadFile();
        Extension = start is null ? null : new ExtendedChart(start, written);
        Description = Extension?.Description ?? written;
    }

    public AttributeValues Chart { get; }

    public ChartDescription Description { get; }

    /// <summary>Null unless it starts from a file or another room.</summary>
    public ExtendedChart? Extension { get; }

    public RoomFileContent? File { get; private set; }

    /// <summary>What the room that a layout starts from is told by itself.</summary>
    public IReadOnlyList<DiagnosticInfo> DiagnosticsOfBase { get; private set; } = [];

    /// <inheritdoc cref="ElementReader.HasUnreadable"/>
    public bool HasUnreadable { get; private set; }

    /// <summary>Their positions count the attributes that were given, and not the elements of the description.</summary>
    public IReadOnlyList<DiagnosticInfo> Errors => _errors;

    /// <summary>The error of a named type of the same project. It is reported on that type, where it can be mended.</summary>
    public DiagnosticInfo? ErrorElsewhere { get; private set; }

    /// <summary>Whether the description is all that was meant. If not, a check would only report consequences.</summary>
    public bool IsWhole => _errors.Count == 0 && !HasUnreadable && ErrorElsewhere is null && File?.Error is null;

    private ChartDescription ReadPacked()
    {
        if (PackedRoom.Of(_type) is { } packed)
        {
            return packed;
        }

        const string Message =
            "what it starts from cannot be read from here; build its project without errors, with this version of Sitdown";
        Report(DiagnosticId.UnknownRoomFile, Message, 0);
        return new ChartDescription(new[] { new Element(Chart.Kind) });
    }

    private ChartDescription? ReadFile()
    {
        if (!Chart.IsRoomFile || (HasUnreadable && Chart.Path is null))
        {
            return null;
        }

        var path = Chart.Path ?? "";
        var found = _types.Files.Find(path, Chart.Data.ApplicationSyntaxReference?.SyntaxTree.FilePath ?? "");
        if (found is not [var file])
        {
            Report(DiagnosticId.UnknownRoomFile, _types.Files.Explain(path, found), 0);
            return null;
        }

        File = file.Content;
        return File.Description;
    }

    private ChartDescription? ReadGroup(AttributeValues place, int index)
    {
        if (ReadNamed(place, index, "[FurnitureGroup]") is not { } group)
        {
            return null;
        }

        if (group.Chart.Kind != ElementKind.FurnitureGroup)
        {
            Report(
                DiagnosticId.WrongType,
                $"{NameOf(group._type)} is a room, and no furniture group; name a type with [FurnitureGroup]",
                index
            );
            return null;
        }

        return group.Description;
    }

    /// <summary>A layout starts from the positions that the room has by itself, so that nothing of the layout moves them.</summary>
    private ChartDescription? ReadBaseRoom()
    {
        if (ReadNamed(Chart, 0, "[MeasuredRoom]") is not { } room)
        {
            return null;
        }

        if (room.Description.Chart.Kind is not ElementKind.MeasuredRoom and var kind)
        {
            Report(DiagnosticId.WrongType, Wording.NoMeasuredRoom(NameOf(room._type), kind), 0);
            return null;
        }

        var result = CheckCache.ResultOf(room.Chart, room.Description);
        DiagnosticsOfBase = result.Diagnostics;
        if (result.Room is null)
        {
            PassOn(result.Diagnostics.First(found => found.Severity == DiagnosticLevel.Error), room._type, 0);
        }

        return result.Room?.Description;
    }

    /// <summary>Null if the type that an attribute names cannot be read whole.</summary>
    private ChartElements? ReadNamed(AttributeValues user, int index, string wanted)
    {
        if (user.HasErrors || user.NamedType is { TypeKind: TypeKind.Error })
        {
            HasUnreadable = true;
            return null;
        }

        if (user.NamedType is not INamedTypeSymbol type)
        {
            Report(DiagnosticId.WrongType, $"{user.Title} names no class or struct; name one with {wanted}", index);
            return null;
        }

        if (_types.Refusal(type) is { } refusal)
        {
            Report(refusal.Id, refusal.Message, index);
            return null;
        }

        var named = _types.Read(type);
        if (named is null)
        {
            Report(DiagnosticId.WrongType, $"{NameOf(type)} has no {wanted}; add it there, or name another type", index);
        }
        else if (!named.IsWhole)
        {
            var error = named._errors.FirstOrDefault() ?? named.File?.Error?.Info ?? named.ErrorElsewhere;
            PassOn(error ?? UnseenConstants.Error, type, index);
        }

        return named?.IsWhole == true ? named : null;
    }

    /// <summary>A circle or a limit shows only from the type at which reading starts, so that one must report it.</summary>
    private void PassOn(DiagnosticInfo error, INamedTypeSymbol from, int index)
    {
        var message = $"in {NameOf(from)}, {error.Message}";
        var isOwnProject = SymbolEqualityComparer.Default.Equals(from.ContainingAssembly, _type.ContainingAssembly);
        if (NamedTypes.IsRefusal(error))
        {
            Report(error.Id, error.Message, index);
        }
        else if (isOwnProject)
        {
            ErrorElsewhere ??= new DiagnosticInfo(error.Id, message, default);
        }
        else
        {
            Report(error.Id, message, index);
        }
    }

    private static string NameOf(ITypeSymbol type) => MessageText.Quote(type.Name);

    private void Report(string id, string message, int attribute) =>
        _errors.Add(new ArgumentDiagnostic(id, message, new SourcePosition(attribute)));
}

/// <summary>An error in the file or the type that an attribute's first argument names.</summary>
internal sealed record ArgumentDiagnostic(string Id, string Message, SourcePosition SourcePosition)
    : DiagnosticInfo(Id, Message, SourcePosition);
