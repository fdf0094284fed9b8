using System.Globalization;

namespace Sitdown.Core;

/// <summary>Writes a finite number so that C# and JSON both read back the very same one.</summary>
internal static class ExactNumber
{
    public static string Format(double number)
    {
        // Only some runtimes write the sign of a negative zero.
        if (number == 0)
        {
            return "0";
        }

        // On .NET Framework, where Visual Studio runs the generator, "R" gives too few digits for some numbers.
        var shortest = number.ToString("R", CultureInfo.InvariantCulture);
        var isExact = double.Parse(shortest, CultureInfo.InvariantCulture) == number;
        return isExact ? shortest : number.ToString("G17", CultureInfo.InvariantCulture);
    }
}
