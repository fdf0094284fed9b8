using System.Text;
using Sitdown.Planning.Tests.Rosters;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Limits.Tests;

public class RosterContainerLimitTests
{
    [Theory]
    [InlineData(2_000_000_000, 1, 1, "500,000 rows")]
    [InlineData(1, 2_000_000_000, 1, "2,000 columns")]
    [InlineData(20_000, 2_000, 1, "20,000,000 cells")]
    [InlineData(200_000, 1, 1_000, "100,000,000 characters")]
    public void What_an_ods_file_repeats_is_counted_before_it_is_copied(int rows, int columns, int characters, string limit)
    {
        var file = Workbooks.Ods(
            $"<table:table><table:table-row table:number-rows-repeated='{rows}'><table:table-cell table:number-columns-repeated='{columns}'>"
                + $"<text:p>{new string('a', characters)}</text:p></table:table-cell></table:table-row></table:table>"
        );
        Refusal.Expect<RosterException>(() => Load(file), limit);
    }

    [Fact]
    public void An_ods_file_is_neither_unpacked_past_the_limit_nor_nested_without_end()
    {
        var filler = new string(' ', 1 << 20);
        var large = Zip([("content.xml", "<a/>"), .. Enumerable.Range(0, 257).Select(part => ($"part{part}", filler))]);
        var deep = Workbooks.Ods(Repeat("<a>", 1_000_000));
        var withEntities = Zip([
            ("content.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]>" + Workbooks.OdsContent(Workbooks.OdsTable(["Name", "Al"]))),
        ]);

        Refusal.Expect<RosterException>(() => Load(large), "256 MB");
        Refusal.Expect<RosterException>(() => Load(deep), "damaged");
        Refusal.Expect<RosterException>(() => Load(withEntities), "damaged");
    }

    [Theory]
    [InlineData("<table>", 2_001, "2,000 tables")]
    [InlineData("<td>a", 2_001, "2,000 columns")]
    [InlineData("<tr><td>a", 500_001, "500,000 rows")]
    [InlineData("<tr><td colspan=1000>", 20_001, "20,000,000 cells")]
    [InlineData("<b>aaaaaaaaaa", 100_001, "1,000,000 characters in a row")]
    public void A_web_page_has_the_limits(string markup, int count, string limit)
    {
        var page = Encoding.UTF8.GetBytes("<table><td>" + Repeat(markup, count));
        Assert.Contains(limit, Assert.Throws<RosterException>(() => Load(page)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_web_page_may_have_any_depth_and_any_number_of_attributes()
    {
        var attributes = string.Concat(Enumerable.Range(0, 200_000).Select(number => $" a{number} style"));
        Assert.Equal("Al Roe", Load($"<table><tr><td>Name<tr{attributes}><td>{Repeat("<div><b>", 500_000)}Al Roe").Names());
    }

    [Fact]
    public void A_style_rule_is_not_tried_without_end()
    {
        var page =
            $"<style>p {Repeat("b ", 30)}{{display:none}}</style><table><tr><td class=a>Name{Repeat("<b class='a b c d e f'>", 200)}";
        Assert.Contains("200,000,000 comparisons", Assert.Throws<RosterException>(() => Load(page)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_merged_cell_counts_in_every_row()
    {
        var page = $"<table><tr><td>Name<td>Notes<tr><td>Al<td rowspan=9999>{new string('a', 100_000)}{Repeat("<tr><td>Bo", 1_001)}";
        Refusal.Expect<RosterException>(() => Load(page), "100,000,000 characters", megabytes: 16);
    }

    [Theory]
    [InlineData("ods")]
    [InlineData("html")]
    [InlineData("strict")]
    public void Fifty_thousand_people_load_from_each_container(string container) =>
        Assert.Equal(
            50_000,
            Load(Workbooks.Of(container, ["ID|Name", .. Enumerable.Range(0, 50_000).Select(id => $"{id}|Ada Li")])).People.Count
        );

    [Fact]
    public void A_sheet_has_at_most_2000_tables() =>
        Assert.Contains(
            "2,000 tables",
            Assert
                .Throws<RosterException>(() => Load(Repeat("Name,Class\nAl,7a\n\nClass,Name\n7b,Bo\n\nName,Group\nCy,1\n\n", 1_001)))
                .Message,
            StringComparison.Ordinal
        );

    private static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();
}
