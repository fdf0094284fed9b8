using System.Globalization;
using CsCheck;
using Sitdown.Export;

namespace Sitdown.Tests.Export;

public sealed class ByteWriterTests
{
    [Theory]
    [InlineData(0, "0")]
    [InlineData(-0.001, "0")]
    [InlineData(0.05, ".05")]
    [InlineData(-0.5, "-.5")]
    [InlineData(100, "100")]
    [InlineData(841.8898, "841.89")]
    [InlineData(9.999, "10")]
    public void A_number_has_no_needless_digit(double value, string expected) =>
        Assert.Equal(expected, new ByteWriter(1).Number(value).ToString());

    [Fact]
    public void A_number_reads_back_exactly() =>
        Gen.Select(Gen.Long[-long.MaxValue, long.MaxValue], Gen.Int[0, 8])
            .Sample(
                (scaled, decimals) =>
                    decimal.Parse(new ByteWriter(1).Fixed(scaled, decimals).ToString(), CultureInfo.InvariantCulture)
                        * (decimal)Math.Pow(10, decimals)
                    == scaled,
                seed: "0000000000001",
                iter: 2000
            );
}
