namespace Sitdown;

/// <summary>A direction in which a variable font varies.</summary>
public sealed record FontAxis
{
    internal FontAxis(string tag, double minimum, double defaultValue, double maximum)
    {
        Tag = tag;
        Minimum = minimum;
        Default = defaultValue;
        Maximum = maximum;
    }

    /// <summary>The OpenType tag, such as <c>wght</c>.</summary>
    public string Tag { get; }

    /// <summary>The least value.</summary>
    public double Minimum { get; }

    /// <summary>The value when nothing else is asked for.</summary>
    public double Default { get; }

    /// <summary>The greatest value.</summary>
    public double Maximum { get; }
}
