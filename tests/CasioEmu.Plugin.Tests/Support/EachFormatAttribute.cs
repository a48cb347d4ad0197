using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

namespace CasioEmu.Plugin.Tests.Support;

/// <summary>A row for each format, followed by the values given.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class EachFormatAttribute(params object[] values) : DataAttribute
{
    public IReadOnlyList<object> Values => values;

    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(MethodInfo testMethod, DisposalTracker disposalTracker) =>
        new([.. Enum.GetValues<PluginFormat>().Select(format => new TheoryDataRow([format, .. values]))]);

    public override bool SupportsDiscoveryEnumeration() => true;
}
