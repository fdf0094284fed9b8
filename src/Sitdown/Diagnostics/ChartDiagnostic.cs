namespace Sitdown;

/// <summary>How serious a <see cref="ChartDiagnostic"/> is.</summary>
public enum ChartSeverity
{
    /// <summary>Worth a look, and often intended.</summary>
    Info,

    /// <summary>Probably not what was meant.</summary>
    Warning,

    /// <summary>The chart cannot be built or drawn.</summary>
    Error,
}

/// <summary>One fault in a chart, with the id and the message that the analyzer gives for it.</summary>
public sealed record ChartDiagnostic
{
    /// <summary>Creates a diagnostic.</summary>
    /// <param name="id">An id such as <c>SIT001</c>.</param>
    /// <param name="severity">How serious it is.</param>
    /// <param name="message">What is wrong, where, and how to mend it.</param>
    public ChartDiagnostic(string id, ChartSeverity severity, string message)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(message);
        Id = id;
        Severity = severity;
        Message = message;
    }

    /// <summary>An id such as <c>SIT001</c>.</summary>
    public string Id { get; }

    /// <summary>How serious it is.</summary>
    public ChartSeverity Severity { get; }

    /// <summary>What is wrong, where, and how to mend it.</summary>
    public string Message { get; }

    /// <summary>The id and the message.</summary>
    public override string ToString() => $"{Id}: {Message}";
}
