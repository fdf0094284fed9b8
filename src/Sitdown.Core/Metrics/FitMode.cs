namespace Sitdown.Core;

/// <summary>The public <c>NameFit</c>, for the code that the compiler shares.</summary>
internal enum FitMode
{
    Shrink,
    Uniform,
    None,
    Balanced,
    Grow,
}
