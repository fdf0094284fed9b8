namespace Sitdown.Generators.Tests;

public class ConstantsTests
{
    [Fact]
    public void Seats_and_tags_become_constants()
    {
        var build = UserProject
            .Of(
                """
                [FreeSeatingChart(Constants = true), HTable("Ada", "Bo", Tags = ["pc", "left-handed"])]
                [Seat("A2", Tags = ["pc", "near the door"]), SeatRange("A1", Tags = ["2nd"])]
                partial class Lab;
                """
            )
            .Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(["A1=A1", "A2=A2"], ConstantsOf(build, "Seats"));
        Assert.Equal(["Pc=pc", "LeftHanded=left-handed", "NearTheDoor=near the door", "_2nd=2nd"], ConstantsOf(build, "Tags"));
    }

    [Fact]
    public void Any_label_gets_a_name_of_its_own_and_one_that_is_a_name_keeps_it()
    {
        const string Map = @"A-1 A_1 A+1 142A class Seats ToString 王 <&> 😀 B\u200D1 B1 A_1_2";
        var build = UserProject.Of($"""[SeatMap("{Map}", Constants = true)] partial class Lab;""").Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(
            "A_1_3=A-1 A_1=A_1 A_1_4=A+1 _142A=142A class=class Seats_2=Seats ToString=ToString 王=王 ___=<&> __=😀 B_1=B\u200D1 B1=B1 A_1_2=A_1_2",
            string.Join(' ', ConstantsOf(build, "Seats"))
        );
    }

    [Theory]
    [InlineData("", "")]
    [InlineData(", Constants = false", "")]
    [InlineData(", Constants = true", "SIT020 SIT020")]
    public void The_names_are_the_user_s_own_unless_the_chart_asks_for_them(string argument, string ids)
    {
        var source = $$"""[SeatMap("A1"{{argument}})] partial class Lab { public int Seats => 1; public int Tags => 2; }""";

        Assert.Equal(ids, string.Join(' ', UserProject.Of(source).Build().Ids));
    }

    [Fact]
    public void The_uses_of_a_chart_with_an_error_add_no_errors()
    {
        var build = UserProject.Of(
            """
            [FreeSeatingChart(Columns = 1, Constants = true), HTable("Ada", "Bo", Tags = ["pc"])]
            partial class Lab { public static string First => Seats.A1; }
            """,
            "static class Uses { public static string All => global::Lab.Seats.A2 + Lab.Tags.Pc + Lab.Chart.Seats.Count; }"
        );

        Assert.Equal(["SIT001"], build.Build().Ids);
    }

    private static IEnumerable<string> ConstantsOf(Build build, string name) =>
        build.Assembly.GetType("Lab+" + name)!.GetFields().Select(field => $"{field.Name}={field.GetRawConstantValue()}");
}
