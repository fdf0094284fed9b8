using System.Globalization;
using Sitdown.Unicode;

namespace Sitdown.Planning.Tests.Rosters;

public class CompositionTests
{
    [SkippableFact]
    public void Every_case_of_Unicodes_normalization_test_passes()
    {
        var cases = Needs
            .Tool("bzcat")
            .Run(Needs.DataFile("/usr/share/unicode/NormalizationTest.txt.bz2"))
            .Split('\n')
            .Where(line => line.Length > 0 && char.IsAsciiHexDigit(line[0]))
            .Select(line => Array.ConvertAll(line.Split(';')[..3], Text))
            .ToList();
        Assert.True(cases.Count > 18_000);
        Assert.DoesNotContain(cases, forms => forms.Any(form => Composition.Compose(form) != forms[1]));
    }

    private static string Text(string points) =>
        string.Concat(
            points.Split(' ').Select(point => char.ConvertFromUtf32(int.Parse(point, NumberStyles.HexNumber, CultureInfo.InvariantCulture)))
        );
}
