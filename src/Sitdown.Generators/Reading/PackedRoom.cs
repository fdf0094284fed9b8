using System.Text;
using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>
/// The room of a <c>[RoomFile]</c> or a <c>[RoomLayout]</c> as one string, which a hidden attribute on its <c>Chart</c> takes to projects
/// that lack what it starts from. It holds no comment of a file. Only the release that wrote it reads it.
/// </summary>
internal static class PackedRoom
{
    public const string AttributeName = "PackedRoomAttribute";

    private static readonly string Release = typeof(PackedRoom).Assembly.GetName().Version!.ToString();

    public static string Pack(ChartDescription description)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        writer.Write(Release);
        WriteList(writer, description.Elements, WriteElement);
        return Convert.ToBase64String(bytes.ToArray());
    }

    /// <summary>The room that the generated <c>Chart</c> of a type carries; null if it has none, or one from another release.</summary>
    public static ChartDescription? Of(INamedTypeSymbol type)
    {
        var attributes = type.GetMembers(MemberNames.Chart).SelectMany(chart => chart.GetAttributes());
        var attribute = attributes.FirstOrDefault(found => found.AttributeClass?.Name == AttributeName);
        if (attribute?.ConstructorArguments is not [{ Value: string packed }])
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(Convert.FromBase64String(packed)), Encoding.UTF8);
        return reader.ReadString() == Release ? new ChartDescription(ReadList(reader, ReadElement)) : null;
    }

    private static void WriteElement(BinaryWriter writer, Element element)
    {
        writer.Write((byte)element.Kind);
        WriteList(writer, element.Properties, WriteProperty);
    }

    private static Element ReadElement(BinaryReader reader)
    {
        var kind = (ElementKind)reader.ReadByte();
        return new Element(kind, ReadList(reader, _ => ReadProperty(reader, Schema.Find(kind, reader.ReadString()))));
    }

    private static void WriteProperty(BinaryWriter writer, Property property)
    {
        writer.Write(property.Name);
        switch (property)
        {
            case Property<string> text:
                writer.Write(text.Value);
                break;
            case Property<int> number:
                writer.Write(number.Value);
                break;
            case Property<double> number:
                writer.Write(number.Value);
                break;
            case Property<bool> flag:
                writer.Write(flag.Value);
                break;
            case Property<Picture> picture:
                writer.Write(Convert.ToBase64String(picture.Value.ToBytes()));
                break;
            case Property<RichText> name:
                WriteName(writer, name.Value);
                break;
            case Property<EquatableArray<string>> texts:
                WriteList(writer, texts.Value, (_, text) => writer.Write(text));
                break;
            case Property<EquatableArray<int>> numbers:
                WriteList(writer, numbers.Value, (_, number) => writer.Write(number));
                break;
            case Property<EquatableArray<RichText>> names:
                WriteList(writer, names.Value, WriteName);
                break;
            case Property<EquatableArray<EquatableArray<RichText>>> tables:
                WriteList(writer, tables.Value, (_, names) => WriteList(writer, names, WriteName));
                break;
            case Property<ChartDescription> group:
                WriteList(writer, group.Value.Elements, WriteElement);
                break;
            default:
                throw new ArgumentException("The schema has no such kind of value.", nameof(property));
        }
    }

    private static Property ReadProperty(BinaryReader reader, PropertyKey? key) =>
        key switch
        {
            TextKey text => text.Of(reader.ReadString()),
            NumberKey number => number.Of(reader.ReadInt32()),
            DecimalKey number => number.Of(reader.ReadDouble()),
            FlagKey flag => flag.Of(reader.ReadBoolean()),
            PictureKey picture => picture.Of(new SavedPicture(reader.ReadString())),
            RichTextKey name => name.Of(ReadName(reader)),
            ListKey<string> texts => texts.Of(ReadList(reader, _ => reader.ReadString())),
            ListKey<int> numbers => numbers.Of(ReadList(reader, _ => reader.ReadInt32())),
            ListKey<RichText> names => names.Of(ReadList(reader, ReadName)),
            ListKey<EquatableArray<RichText>> tables => tables.Of(ReadList(reader, _ => ReadList(reader, ReadName))),
            GroupKey group => group.Of(new ChartDescription(ReadList(reader, ReadElement))),
            _ => throw new ArgumentException("The schema has no such kind of value.", nameof(key)),
        };

    private static void WriteName(BinaryWriter writer, RichText name)
    {
        writer.Write(name.Text);
        writer.Write(name.IsBold);
        writer.Write(name.IsItalic);
    }

    private static RichText ReadName(BinaryReader reader) => new(reader.ReadString(), reader.ReadBoolean(), reader.ReadBoolean());

    private static void WriteList<T>(BinaryWriter writer, EquatableArray<T> entries, Action<BinaryWriter, T> write)
    {
        writer.Write(entries.Count);
        foreach (var entry in entries)
        {
            write(writer, entry);
        }
    }

    private static EquatableArray<T> ReadList<T>(BinaryReader reader, Func<BinaryReader, T> read) =>
        Enumerable.Range(0, reader.ReadInt32()).Select(_ => read(reader)).ToArray();
}
