using Sitdown.Tests.Fonts;

// The test runner never calls this. It serves the tests that need a process of their own.
LowMemoryTests.RunStep(step: args[0], font: args[1]);
