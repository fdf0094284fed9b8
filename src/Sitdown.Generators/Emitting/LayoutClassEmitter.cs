using Sitdown.Core;
using Sitdown.Generators.Reading;
using static Sitdown.Generators.Emitting.Literals;

namespace Sitdown.Generators.Emitting;

/// <summary>
/// Writes the class that builds a chart once and keeps it. It is not local to its file, since the hot reload of the .NET 8 SDK
/// then restarts the program after every edit.
/// Hot reload can replace the bodies of methods but remove no class, so a chart with errors has the same members.
/// </summary>
internal static class LayoutClassEmitter
{
    private const string ChartType = Library + "SeatingChart";

    public static string ChartOf(ChartModel model) => ClassOf(model) + ".Chart";

    public static void Write(CodeWriter code, CheckedChart chart)
    {
        var body = new CodeWriter();
        if (chart.Clashing is { } clashing)
        {
            LayoutEmitter.WriteClashing(body, clashing);
        }
        else if (chart.Room is null)
        {
            WriteThrow(body, "", chart.Errors);
        }
        else
        {
            LayoutEmitter.Write(body, chart.Room);
        }

        var statements = body.ToString().TrimEnd('\n');
        code.Open("namespace Sitdown.Generated");
        code.GeneratedCodeAttribute();
        code.Open("internal static class " + chart.Model.Type.UniqueName);
        code.Line($"private static global::System.Tuple<uint, {ChartType}>? _built;");
        code.BlankLine();
        WriteProperty(code, StableHash.Of(statements));
        code.BlankLine();
        code.Open($"private static {ChartType} Build()");
        foreach (var line in statements.Split('\n'))
        {
            code.Line(line);
        }

        code.Close();
        if (chart.Model.IsExtension)
        {
            WritePackedRoomClass(code);
        }

        code.CloseAll();
    }

    /// <summary>Writes the attribute from which the analyzer of another project learns a room that its attributes do not hold.</summary>
    public static void WritePackedRoom(CodeWriter code, CheckedChart chart)
    {
        if (chart is { Room: not null, Model: { IsExtension: true, HasLayoutClass: true } model })
        {
            code.Line($"[{ClassOf(model)}.{PackedRoom.AttributeName}({Of(PackedRoom.Pack(model.Description))})]");
        }
    }

    public static void WriteThrow(CodeWriter code, string start, IReadOnlyList<DiagnosticInfo> errors)
    {
        code.Line($"{start}throw new {Library}SeatingChartException(");
        for (var i = 0; i < errors.Count; i++)
        {
            var error = errors[i];
            var end = i == errors.Count - 1 ? ");" : ",";
            code.Indented($"new {Library}ChartDiagnostic({Of(error.Id)}, {Library}ChartSeverity.Error, {Of(error.Message)}){end}");
        }
    }

    private static string ClassOf(ChartModel model) => $"{Library}Generated.{model.Type.UniqueName}";

    private static void WritePackedRoomClass(CodeWriter code)
    {
        code.BlankLine();
        code.Open($"internal sealed class {PackedRoom.AttributeName} : global::System.Attribute");
        code.Line($"public {PackedRoom.AttributeName}(string room) {{ }}");
        code.Close();
    }

    private static void WriteProperty(CodeWriter code, uint hash)
    {
        code.Open($"public static {ChartType} Chart");
        code.Open("get");
        code.Line("// A hash of Build. Hot reload replaces the two together, and the chart is then built again.");
        code.Line(MessageText.Text($"uint hash = 0x{hash:X8};"));
        code.Line($"global::System.Tuple<uint, {ChartType}>? built = _built;");
        code.Open("if (built is null || built.Item1 != hash)");
        code.Line("global::System.Threading.Interlocked.CompareExchange(ref _built, new(hash, Build()), built);");
        code.Close();
        code.BlankLine();
        code.Line("return _built!.Item2;");
        code.Close();
        code.Close();
    }
}
