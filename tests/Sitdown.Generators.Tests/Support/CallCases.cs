namespace Sitdown.Generators.Tests;

/// <summary>Statements in a program that has two declared charts.</summary>
internal static class CallCases
{
    public const string Rooms = """

        [FreeSeatingChart(Columns = 2, Title = "Lab"), TextStyle("quiet")]
        [HTable("", "", Id = "Window", Tags = ["wheelchair"], Style = "quiet"), HTable("", "", Id = "Door")]
        [Seat("A2", Blocked = true)]
        partial class Lab;

        [FreeSeatingChart, HTable("", Id = "Stage")]
        partial class Aula;
        """;

    public static Build Build(string statements) => UserProject.Program(statements + Rooms).Build();
}
