using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Names the value of an enum as its <c>ToString</c> does, which is what the builder keeps.</summary>
internal static class EnumNames
{
    /// <summary>"Left", or "Front, Back" for flags. A number that is no member stays a number, which the checks report.</summary>
    public static string Of(ITypeSymbol type, int number)
    {
        var members = type.GetMembers().OfType<IFieldSymbol>().Where(field => field.ConstantValue is int).ToList();
        if (members.Find(member => ValueOf(member) == number) is { } exact)
        {
            return exact.Name;
        }

        var flags = members.FindAll(member => (ValueOf(member) & number) != 0);
        var covered = flags.Aggregate(0, (bits, flag) => bits | ValueOf(flag));
        var isCombination = number != 0 && covered == number && HasFlags(type);
        return isCombination ? string.Join(", ", flags.Select(flag => flag.Name)) : MessageText.Number(number);
    }

    private static int ValueOf(IFieldSymbol member) => (int)member.ConstantValue!;

    private static bool HasFlags(ITypeSymbol type) =>
        type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(FlagsAttribute));
}
