using System.Reflection;

namespace RailRisk.Tests;

public class ArchitectureTests
{
    private static readonly string[] Layers =
    [
        "RailRisk.Engine",
        "RailRisk.Files",
        "RailRisk.Charts",
        "RailRisk.Interactive",
        "RailRisk.Cli",
    ];

    [Fact]
    public void Each_layer_knows_only_those_before_it() =>
        Assert.All(Layers.Index(), layer =>
            Assert.Empty(References(layer.Item).Intersect(Layers[layer.Index..]))
        );

    [Fact]
    public void Only_the_last_two_layers_know_the_kernel() =>
        Assert.Equal(
            Layers[^2..],
            Layers.Where(layer =>
                References(layer)
                    .Any(name => name.StartsWith("Microsoft.DotNet.Interactive", StringComparison.Ordinal))
            )
        );

    [Fact]
    public void The_engine_needs_only_MathNet() =>
        Assert.Equal(
            ["MathNet.Numerics"],
            References(Layers[0]).Where(name => !name.StartsWith("System", StringComparison.Ordinal))
        );

    private static IEnumerable<string> References(string layer) =>
        Assembly.Load(layer).GetReferencedAssemblies().Select(name => name.Name!);
}
