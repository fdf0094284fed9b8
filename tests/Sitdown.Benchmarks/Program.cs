using System.Globalization;
using Sitdown.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var benchmarks = typeof(IBenchmark)
    .Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();

if (benchmarks.Find(benchmark => benchmark.Name == args.FirstOrDefault()) is { } chosen)
{
    return chosen.Run(args[1..]);
}

Console.WriteLine("Usage: dotnet run -c Release --project tests/Sitdown.Benchmarks -- <name>");
benchmarks.ForEach(benchmark => Console.WriteLine($"  {benchmark.Name, -12} {benchmark.Summary}"));
return 2;
