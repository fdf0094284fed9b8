using Sitdown.Tests.Export;
using Sitdown.Tests.Fonts;

// The test runner never calls this. It serves the tests that need a process of their own.
if (args is [nameof(SaveFailureTests), var path])
{
    SaveFailureTests.SaveUntilStopped(path);
}
else
{
    LowMemoryTests.RunStep(step: args[0], font: args[1]);
}
