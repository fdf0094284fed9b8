namespace Sitdown.Systems;

/// <summary>Runs checks and prints their results. The systems that this runs on have no test host.</summary>
internal sealed class CheckList
{
    public int Failures { get; private set; }

    public static void Require(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new InvalidOperationException(otherwise);
        }
    }

    public void Check(string name, Action check)
    {
        try
        {
            check();
            Console.WriteLine($"ok      {name}");
        }
        catch (Exception exception)
        {
            Failures++;
            Console.WriteLine($"FAILED  {name}: {exception.Message}");
        }
    }
}
