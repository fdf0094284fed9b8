namespace Sitdown.Benchmarks;

/// <summary>A measurement that the command line picks by name.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Summary { get; }

    /// <summary>Prints the figures and returns the exit code.</summary>
    int Run(string[] arguments);
}
