using System.Reflection;
using Sitdown.Limits.Tests;
using Xunit.Sdk;

[assembly: CompactHeap]

namespace Sitdown.Limits.Tests;

/// <summary>
/// Compacts the heap before each test. Free memory that the collector keeps from earlier tests counts towards the cap,
/// so a large array could otherwise fail by chance.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class CompactHeapAttribute : BeforeAfterTestAttribute
{
    public override void Before(MethodInfo methodUnderTest) =>
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
}
