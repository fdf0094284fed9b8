using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>
/// Checks that a call of <c>Render</c> asks for a format that the program can write, and that a saved file is named for its format.
/// </summary>
internal static class PathChecker
{
    private const string Png = "Png";

    public static bool IsGeneratedRender(IInvocationOperation call) =>
        call.TargetMethod is { Name: MemberNames.Render, IsStatic: true } method && method.IsGeneratedBySitdown();

    public static IEnumerable<UsageDiagnostic> Check(IInvocationOperation call, KnownValues values, Compilation compilation)
    {
        if (call.TargetMethod.Name is "Save" or "SaveCsv" or "SaveTable")
        {
            return CheckSave(call, values) is { } wrongExtension ? [wrongExtension] : [];
        }

        if (call.TargetMethod.Name is not (MemberNames.Render or "RenderAsync"))
        {
            return [];
        }

        var asked = AskedFormat(call, values);
        if (call.Argument("path") is { } path)
        {
            return EndOf(path, values) is { } end && CheckPath(end, asked?.Name, compilation) is { } diagnostic ? [diagnostic] : [];
        }

        var lacksPng = asked?.Name == Png && LacksPng(compilation);
        return lacksPng ? [new UsageDiagnostic(UsageId.PngNeedsPackage, OutputPath.PngNeedsPackage, asked!.Value.Location)] : [];
    }

    private static UsageDiagnostic? CheckSave(IInvocationOperation call, KnownValues values)
    {
        if (call.Argument("path") is not { } argument || EndOf(argument, values) is not { } path)
        {
            return null;
        }

        var extension = ExtensionOf(path);
        if (call.TargetMethod.Name == "SaveTable" || call.Owner() == "PlanTable")
        {
            return DataFormat.CheckTableExtension(extension.Text) is { } noTable ? Mend(noTable, DataFormat.Workbook) : null;
        }

        var format = call.TargetMethod.Name == "Save" ? DataFormat.Json : DataFormat.Csv;

        // Whether .tsv is right depends on the options.
        if (format.CheckExtension(extension.Text) is not { } problem || (format == DataFormat.Csv && DataFormat.Tsv.Is(extension.Text)))
        {
            return null;
        }

        return Mend(problem, format.Extension);

        UsageDiagnostic Mend(string message, string meant) =>
            new(UsageId.BadPath, message, path.Locate(extension), path.Edit($"End the path in {meant}", meant, extension));
    }

    private static string FileNameOf(WrittenString path) => path.Text.Substring(path.Text.LastIndexOfAny(['/', '\\']) + 1);

    private static Word ExtensionOf(WrittenString path)
    {
        var fileName = FileNameOf(path);
        var dot = fileName.LastIndexOf('.');
        var extension = dot < 0 ? "" : fileName.Substring(dot);
        return new Word(extension, path.Text.Length - extension.Length);
    }

    private static UsageDiagnostic? CheckPath(WrittenString path, string? asked, Compilation compilation)
    {
        var fileName = FileNameOf(path);
        var extension = ExtensionOf(path);
        var format = OutputPath.FormatOf(extension.Text);
        if (format is null)
        {
            var meant = asked is null ? Spelling.Nearest(extension.Text, OutputPath.Extensions) ?? ".pdf" : "." + asked.ToLowerInvariant();
            var isMeantSound =
                fileName.Length > 0 && OutputPath.FormatOf(meant) is { } other && CheckFormat(path, extension, other, compilation) is null;
            var fix = isMeantSound ? path.Edit($"End the path in {meant}", meant, extension) : null;
            return new UsageDiagnostic(UsageId.BadPath, OutputPath.NoFormat(fileName), path.Locate(extension), fix);
        }

        if (asked is not null && asked != format)
        {
            return new UsageDiagnostic(UsageId.BadPath, OutputPath.OtherFormat(extension.Text, asked), path.Locate(extension));
        }

        return CheckFormat(path, extension, format, compilation);
    }

    private static UsageDiagnostic? CheckFormat(WrittenString path, Word extension, string format, Compilation compilation)
    {
        var mark = path.Text.IndexOf(OutputPath.PageMark, StringComparison.Ordinal);
        if (mark >= 0 && format is "Pdf" or "Html")
        {
            return new UsageDiagnostic(
                UsageId.BadPath,
                OutputPath.NeedlessPageMark(extension.Text),
                path.Locate(new Word(OutputPath.PageMark, mark))
            );
        }

        return format == Png && LacksPng(compilation)
            ? new UsageDiagnostic(UsageId.PngNeedsPackage, OutputPath.PngNeedsPackage, path.Locate(extension))
            : null;
    }

    /// <summary>A library may be used by a program that has the package.</summary>
    private static bool LacksPng(Compilation compilation) =>
        compilation.Options.OutputKind is OutputKind.ConsoleApplication or OutputKind.WindowsApplication
        && !compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == "Sitdown.Png");

    private static (string Name, Location Location)? AskedFormat(IInvocationOperation call, KnownValues values)
    {
        if (call.Argument("options") is not { } options || !values.Properties(options).Assignments.TryGetValue("Format", out var format))
        {
            return null;
        }

        if (values.Origin(format.Value) is not { Type: { TypeKind: TypeKind.Enum } type, ConstantValue.Value: int member })
        {
            return null;
        }

        return (EnumNames.Of(type, member), format.Value.Syntax.GetLocation());
    }

    /// <summary>A whole path; or else its last part, if that is written out and holds the extension.</summary>
    private static WrittenString? EndOf(IOperation path, KnownValues values)
    {
        if (values.String(path) is { } whole)
        {
            return whole;
        }

        var last = path;
        while (LastPartOf(last, values) is { } part)
        {
            last = part;
        }

        // The text of an interpolated string is no expression by itself.
        if (values.Constant(last) is not string text || text.IndexOf('.') < 0)
        {
            return null;
        }

        var expression = last.Syntax.FirstAncestorOrSelf<ExpressionSyntax>();
        return expression is null ? null : new WrittenString(text, expression);
    }

    private static IOperation? LastPartOf(IOperation path, KnownValues values) =>
        values.Origin(path) switch
        {
            { ConstantValue.HasValue: true } => null,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, OperatorMethod: null } sum => sum.RightOperand,
            IInterpolatedStringOperation { Parts: [.., IInterpolatedStringTextOperation text] } => text.Text,
            IInvocationOperation { TargetMethod: { Name: "Combine" or "Join" } method, Arguments: [_, .., var argument] }
                when method.ContainingType.ToDisplayString() == "System.IO.Path"
                    && argument.Parameter?.Ordinal == method.Parameters.Length - 1 => argument.Value,
            _ => null,
        };
}
