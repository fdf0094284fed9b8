using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Sitdown.Core;

namespace Sitdown.Generators.Emitting;

/// <summary>Gives each label or tag a C# name of its own.</summary>
internal static class ConstantNames
{
    private const int MaxLength = 200;

    /// <summary><c>B3</c> stays, <c>4-2</c> is <c>_4_2</c>.</summary>
    public static string[] OfLabels(IReadOnlyList<string> labels, string className) =>
        MakeUnique(labels, className, label => new string([.. label.Select(letter => IsKept(letter) ? letter : '_')]));

    /// <summary><c>left-handed</c> is <c>LeftHanded</c>.</summary>
    public static string[] OfTags(IReadOnlyList<string> tags, string className) => MakeUnique(tags, className, PascalCase);

    /// <summary>The compiler ignores a formatting character in a name, so two names could clash that differ here.</summary>
    private static bool IsKept(char letter) =>
        SyntaxFacts.IsIdentifierPartCharacter(letter) && char.GetUnicodeCategory(letter) != UnicodeCategory.Format;

    private static string PascalCase(string text)
    {
        var name = new StringBuilder();
        var startsWord = true;
        foreach (var letter in text)
        {
            if (IsKept(letter))
            {
                name.Append(startsWord ? char.ToUpperInvariant(letter) : letter);
            }

            startsWord = !IsKept(letter);
        }

        return name.ToString();
    }

    /// <summary>A text that is a name as it stands keeps it. Any other whose name is taken gets a number.</summary>
    private static string[] MakeUnique(IReadOnlyList<string> texts, string className, Func<string, string> toName)
    {
        var names = texts.Select(text => Complete(toName(text))).ToArray();
        var taken = new HashSet<string>(StringComparer.Ordinal) { className };
        var lastNumbers = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (var index in Enumerable.Range(0, names.Length).OrderBy(index => names[index] != texts[index]).ToList())
        {
            var stem = names[index];
            while (!taken.Add(names[index]))
            {
                lastNumbers[stem] = lastNumbers.TryGetValue(stem, out var last) ? last + 1 : 2;
                names[index] = MessageText.Text($"{stem}_{lastNumbers[stem]}");
            }
        }

        return names;
    }

    private static string Complete(string name)
    {
        var cut = name.Substring(0, Math.Min(name.Length, MaxLength));
        return cut.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(cut[0]) ? cut : "_" + cut;
    }
}
