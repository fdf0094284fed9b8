namespace Sitdown.Limits.Tests;

/// <summary>Loads a roster and prints the error. A test that exhausts the heap runs this, so that it cannot starve other tests.</summary>
internal static class Program
{
    private static void Main(string[] arguments)
    {
        try
        {
            Roster.Load(arguments[0]);
        }
        catch (RosterException exception)
        {
            Console.WriteLine($"{exception.InnerException?.GetType().Name}: {exception.Message}");
        }
    }
}
