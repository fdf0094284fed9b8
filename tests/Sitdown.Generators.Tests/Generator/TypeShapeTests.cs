using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

public class TypeShapeTests
{
    [Theory]
    [InlineData("[C] static partial class Lab;", "Lab")]
    [InlineData("[C] sealed partial record Lab(int Floor);", "Lab")]
    [InlineData("[C] partial record class Lab;", "Lab")]
    [InlineData("[C] readonly partial record struct Lab;", "Lab")]
    [InlineData("[C] ref partial struct Hall; [C] partial struct Lab;", "Lab")]
    [InlineData("[C] abstract partial class Lab(int Chart) { public Lab() : this(1) { } public int Floor { get; } = Chart; }", "Lab")]
    [InlineData("[C] partial class Lab; partial class Lab { public int Tables => 1; } [System.Serializable] partial class Lab;", "Lab")]
    [InlineData(
        "namespace A.B; partial record struct Wing { partial interface IFloor { [C] private partial class Lab; } }",
        "A.B.Wing+IFloor+Lab"
    )]
    [InlineData("namespace @event; [C] partial class @lock;", "event.lock")]
    [InlineData("namespace Schule { namespace Räume { [C] partial class @record; } }", "Schule.Räume.record")]
    [InlineData(
        "namespace School.Sitdown { class System {} class Stream {} class SeatingChartException {} [C] partial class Lab; }",
        "School.Sitdown.Lab"
    )]
    [InlineData("class @var; class ChartLayout; class TableOptions; [C] partial class Generated;", "Generated")]
    [InlineData("""[System.CodeDom.Compiler.GeneratedCode("x", "1")][C] partial class Lab;""", "Lab")]
    [InlineData("[System.Obsolete][C] partial class Lab;", "Lab")]
    [InlineData(
        """[FreeSeatingChart, HTable("Bo", Id = "Door")] partial class Hall; [FreeSeatingChart, HTable("Ada", Id = "Door")] partial class Lab : Hall;""",
        "Lab"
    )]
    [InlineData(
        "class Room { public virtual int Chart => 1; public virtual byte[] Render(ChartRenderOptions? options) => []; } [C] partial class Lab : Room;",
        "Lab"
    )]
    [InlineData("/// <summary>The lab.</summary>\n[C] public partial class Lab;", "Lab")]
    [InlineData("""[FreeSeatingChart, HTable("Ada", Id = "Door")] public partial class Lab;""", "Lab")]
    public void Every_kind_of_type_compiles_with_no_warning(string source, string type)
    {
        var build = Cases.Build(source);

        Assert.Empty(build.Diagnostics);
        Assert.Equal("Ada", build.Chart(type).Seats[0].Name);
    }

    [Fact]
    public void Charts_work_under_top_level_statements_and_in_generic_types()
    {
        using var folder = new ScratchFolder();
        var build = UserProject
            .Program(
                Cases.Expand(
                    $$"""
                    Lab.Render(@"{{folder.PathOf("path.pdf")}}");
                    using var stream = File.Create(@"{{folder.PathOf("stream.pdf")}}");
                    Wing<int>.Hall<string, int>.Render(stream);

                    [C] partial class Lab;
                    partial class Wing<T> where T : struct { [C] public partial class Hall<TKey, @class> where TKey : class; }
                    """
                )
            )
            .Build();

        build.RunProgram();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(SeatingChart.Simple().Row(["Ada"]).Build().Render(), build.Render());
        Assert.Equal(build.Render(), File.ReadAllBytes(folder.PathOf("path.pdf")));
        Assert.Equal(build.Render(), File.ReadAllBytes(folder.PathOf("stream.pdf")));
    }

    [Fact]
    public void Names_that_differ_only_in_case_arity_or_nesting_get_a_file_each()
    {
        var build = UserProject
            .Of(
                Cases.Expand(
                    $$"""
                    namespace A { [C] partial class Lab; [C] partial class Lab<T>; [C] partial class LAB; partial class B { [C] partial class C; } [C] partial class B_C; }
                    namespace B { [C] partial class Lab; [C] partial class {{new string('L', 500)}}; }
                    """
                )
            )
            .Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(7, build.Generated.Select(file => file.HintName).Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.All(build.Generated, file => Assert.InRange(file.HintName.Length, 1, 100));
    }

    [Fact]
    public void A_chart_gains_only_the_promised_members()
    {
        var build = Cases.Build("""[C] static partial class Lab; [FreeSeatingChart, HTable(Id = "Door")] static partial class Hall;""");

        Assert.Equal(["Chart", "Render", "Render", "Render", "get_Chart"], MembersOf("Lab"));
        Assert.Equal(["Chart", "Render", "Render", "Render", "Tables", "get_Chart"], MembersOf("Hall"));
        Assert.Same(build.Chart(), build.Chart());

        IEnumerable<string> MembersOf(string type) =>
            build
                .Assembly.GetType(type)!
                .GetMembers(
                    BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly
                )
                .Select(member => member.Name)
                .Order(StringComparer.Ordinal);
    }

    [Fact]
    public void Any_name_of_CSharp_can_be_an_id()
    {
        string[] ids =
        [
            "class",
            "Equals",
            "ToString",
            "GetType",
            "Finalize",
            "ReferenceEquals",
            "var",
            "__arglist",
            "_",
            "Chart",
            "Lab",
            "Tür",
            "窓",
        ];
        var build = Cases.Build(
            $"[FreeSeatingChart]{string.Concat(ids.Select(id => $"[HTable(Id = \"{id}\")]"))} public partial class Lab;"
        );

        Assert.Empty(build.Diagnostics);
        Assert.Equal(ids, build.Assembly.GetType("Lab+Tables")!.GetFields().Select(field => field.GetRawConstantValue()));
        Assert.Equal(ids, build.Chart().Tables.Select(table => table.Id));
    }

    [Fact]
    public void A_project_that_claims_CLS_compliance_builds_cleanly() =>
        Assert.Empty(
            UserProject
                .Of(
                    """
                    [assembly: System.CLSCompliant(true)]
                    #pragma warning disable CS3016 // Any params attribute has an array argument.
                    [FreeSeatingChart, HTable(Id = "_a"), HTable(Id = "_A")] public partial class Lab;
                    """
                )
                .Build()
                .Diagnostics
        );

    [Fact]
    public void Two_projects_that_share_their_internals_build_cleanly()
    {
        var first = UserProject
            .Of(Cases.Expand("""[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Second")] [C] partial class Lab;"""))
            .Build();
        var second = UserProject.Of(Cases.Expand("[C] partial class Hall : Lab { object Both => (Chart, Lab.Chart); }")) with
        {
            Name = "Second",
            MoreReferences = [MetadataReference.CreateFromImage(first.Emit())],
        };

        Assert.Empty(first.Diagnostics);
        Assert.Empty(second.Build().Diagnostics);
    }

    [Fact]
    public void Constants_aliases_and_qualified_names_work()
    {
        var build = new UserProject(
            "global using Plan = Sitdown.FreeSeatingChartAttribute;",
            """
            using System.ComponentModel.DataAnnotations.Schema;
            using Sitdown;
            using static Sitdown.NameFit;
            using DeskAttribute = Sitdown.HTableAttribute;

            [Table("rooms")]
            [Plan(Title = $"{nameof(Lab)} {Number}", Columns = Width * 2, Fit = Uniform)]
            [Desk(Teacher, "Bo"), global::Sitdown.VTableAttribute(names: ["Cem"], Span = (byte)2)]
            partial class Lab
            {
                const string Number = "7", Teacher = "*" + "Ada" + "*";
                const int Width = 2;
            }
            """
        ).Build();

        Assert.Empty(build.Diagnostics);
        var expected = SeatingChart
            .Free(4)
            .Title("Lab 7")
            .Fit(NameFit.Uniform)
            .HTable(ChartText.Bold("Ada"), "Bo")
            .VTable(new TableOptions { Span = 2 }, "Cem")
            .Build();
        Assert.Equal(expected.Render(), build.Render());
    }

    [Fact]
    public void Attributes_of_the_same_name_from_elsewhere_are_left_alone()
    {
        var build = new UserProject(
            "class SeatingChartAttribute : System.Attribute; class RowAttribute : System.Attribute; [SeatingChart, Row] class Lab;"
        ).Build();

        Assert.Empty(build.Diagnostics);
        Assert.Empty(build.Generated);
    }
}
