namespace Sitdown.Core;

/// <summary>The smallest part of a description that is wrong. The analyzer turns it into a span, and the JSON reader into a line.</summary>
/// <param name="Element">The index of the element.</param>
/// <param name="Property">Its property, or null for the whole element.</param>
/// <param name="Index">The entry of a list, or -1.</param>
/// <param name="Place">In a row, the name at the table that <paramref name="Index"/> gives, or -1.</param>
/// <param name="Word">The part of a string, or null for all of it.</param>
internal readonly record struct SourcePosition(
    int Element,
    PropertyKey? Property = null,
    int Index = -1,
    int Place = -1,
    Word? Word = null
);
