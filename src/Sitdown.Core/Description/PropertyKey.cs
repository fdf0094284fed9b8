namespace Sitdown.Core;

/// <summary>A property of the language, and the values that it takes. A key has the name of the field that holds it.</summary>
internal abstract class PropertyKey(string name, ValueKind kind)
{
    public string Name { get; } = name;

    public ValueKind Kind { get; } = kind;

    /// <summary>Whether an attribute takes this as an argument of its constructor.</summary>
    public bool IsArgument { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>Whether it grows with the room, so that <see cref="Limits.TextLength"/> does not apply.</summary>
    public bool IsLong { get; init; }

    /// <summary>It is set once, as the key is declared.</summary>
    public ChartScope Scope { get; set; }

    /// <summary>Checks a text, or each of a list of texts.</summary>
    public Func<string, ValueDiagnostic?>? Check { get; init; }

    public override string ToString() => Name;
}

/// <summary>A property whose value is kept as a <typeparamref name="T"/>.</summary>
internal abstract class PropertyKey<T>(string name, ValueKind kind) : PropertyKey(name, kind)
{
    public Property<T> Of(T value) => new(this, value);
}
