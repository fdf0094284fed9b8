using Sitdown.Core;

namespace Sitdown;

/// <summary>Refuses a number that was cast to an enum which has no such member.</summary>
internal static class EnumArgument
{
    public static T Defined<T>(T value, string parameter)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            var members = Wording.List(Enum.GetNames<T>(), "or");
            throw new ArgumentOutOfRangeException(parameter, value, $"{typeof(T).Name} has no such value; use {members}.");
        }

        return value;
    }
}
