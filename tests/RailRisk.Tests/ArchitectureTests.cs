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

    /// <summary>The engine's folders, lowest first.</summary>
    private static readonly string[] Folders =
    [
        "Foundations/Common",
        "Foundations/Numerics",
        "Foundations/Probability",
        "Methods/Sampling",
        "Methods/Models",
        "Methods/Simulation",
        "Methods/Fitting",
        "Methods/Sensitivity",
        "Methods/Reliability",
        "Methods/Trees",
        "TunnelPhysics/Survival",
        "TunnelPhysics/Tunnel",
        "TunnelPhysics/Fire",
        "TunnelPhysics/Network",
        "TunnelPhysics/Mesh",
        "TunnelPhysics/Layers",
        "TunnelPhysics/Drivers",
        "TunnelPhysics/Flow",
        "TunnelPhysics/Smoke",
        "TunnelPhysics/Egress",
        "TunnelPhysics/Structure",
        "Assessment/Risk",
        "Assessment/Study",
        "Assessment/Stages",
        "Assessment/Results",
    ];

    [Fact]
    public void Each_folder_of_the_engine_has_a_place_in_the_order() =>
        Assert.Equal(
            Folders.Order(),
            EngineSource.Files().Keys.Select(EngineSource.FolderOf).Distinct().Order()
        );

    [Fact]
    public void Each_folder_of_the_engine_uses_only_those_before_it() =>
        Assert.Equal(
            "",
            string.Join('\n', EngineSource.UsesAgainstOrder(EngineSource.Files(), Folders).Distinct())
        );

    [Fact]
    public void A_use_against_the_order_is_found_even_where_no_type_is_named()
    {
        Dictionary<string, string> files = new()
        {
            ["Low/A.cs"] = "class A { int Two() => 1.Twice(); }",
            ["High/B.cs"] =
                "static class B { public static int Twice(this int x) => 2 * x; static A Make() => new(); }",
        };
        Assert.Equal(
            ["Low/A.cs uses Twice from High/B.cs"],
            EngineSource.UsesAgainstOrder(files, ["Low", "High"])
        );
    }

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
