using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Sitdown.Generators.Tests;

internal sealed class AdditionalFile(string path, SourceText? text) : AdditionalText
{
    public override string Path => path;

    public override SourceText? GetText(CancellationToken cancellationToken = default) => text;
}
