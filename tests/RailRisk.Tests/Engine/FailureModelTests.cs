using static System.Math;

namespace RailRisk.Tests;

public class FailureModelTests
{
    private static readonly string[] Fans = ["A", "B", "C", "D"];

    [Fact]
    public void Rates_give_their_closed_forms()
    {
        Close(1 - Exp(-0.02), FailureModel.Running(0.01, 2).Probability);
        Close(8 / 1008.0, FailureModel.Monitored(1e-3, 8).Probability);
        ForAll(Between(-9, -2), power =>
        {
            double rate = Pow(10, power);
            double mean =
                MathNet.Numerics.Integrate.OnClosedInterval(
                    time => 2 * Exp(-rate * time / 2) * Sinh(rate * time / 2),
                    0,
                    720
                ) / 720;
            Close(mean, FailureModel.Tested(rate, 720).Probability, 1e-7);
        });
    }

    [Fact]
    public void Two_fans_fail_together_as_the_beta_factor_says()
    {
        var fans = CommonCauseGroup.BetaFactor("Fans", ["A", "B"], 0.02, 0.1);
        FaultAnalysis both = (fans["A"] & fans["B"]).Analyse();
        Close(0.002 + 0.998 * 0.018 * 0.018, both.Probability);
        Assert.Equal(["Fans: all together"], both.CutSets()[0].Events);
    }

    [Fact]
    public void Every_model_keeps_a_members_total_probability() =>
        ForAll(Between(0.01, 0.3).Array[3], factors =>
        {
            const double Total = 1e-9;
            Distribution[] letters = [factors[0], factors[1], factors[2]];
            CommonCauseGroup[] groups =
            [
                CommonCauseGroup.BetaFactor("G", Fans, Total, factors[0]),
                CommonCauseGroup.MultipleGreekLetter("G", Fans, Total, letters),
                CommonCauseGroup.AlphaFactor("G", Fans, Total, [1 - factors.Sum(), .. letters]),
            ];
            Assert.All(groups, group => Close(Total, group["C"].Analyse().Probability, 1e-6));
        });

    [Fact]
    public void Members_share_one_uncertain_probability()
    {
        // The mean of the square of a uniform number is a third; two separate draws would give a quarter.
        var fans = CommonCauseGroup.BetaFactor(
            "Fans",
            ["A", "B"],
            FailureModel.OnDemand(new Uniform(0, 1)),
            0
        );
        Near(1 / 3.0, Fault.And(fans.Members).ToModel().Simulate(20_000).Outputs[0].Mean);
    }

    [Fact]
    public void An_unsound_group_is_refused()
    {
        Refused(() => CommonCauseGroup.BetaFactor("G", ["A"], 0.1, 0.1), "'G'", "from 2");
        Refused(() => CommonCauseGroup.AlphaFactor("G", Fans, 0.1, [0.05, 0.01]), "sum to 0.06");
        Refused(
            () => CommonCauseGroup.MultipleGreekLetter("G", ["A", "B"], 0.1, [0.1, 0.1]),
            "2 factors for 2 members"
        );
        Refused(() => FailureModel.Running(-1, 2), "failure rate");
    }

    [Fact]
    public void Modules_and_orders_change_neither_probability_nor_cut_sets() =>
        ForAll(
            Gen.Int,
            seed =>
            {
                var gates = new GateGraph();
                int top = gates.Add(RandomTree(new Random(seed)));
                double[] means = [.. gates.BasicEvents.Select(entry => entry.Value.AtMeans)];
                (double Probability, string CutSets) Solve(
                    ModularGraph graph,
                    Func<ModularGraph, int[]> order
                )
                {
                    var builder = new DiagramBuilder(graph, order);
                    while (!builder.Advance(operations: 50)) { }

                    DecisionDiagram diagram = builder.ToDiagram();
                    double[] results = new double[diagram.Nodes.Length];
                    diagram.Evaluate(means, results);
                    IEnumerable<string> sets = new CutSetFamily(diagram)
                        .Ranked(means)
                        .Select(set => string.Join(',', set));
                    return (results[diagram.Roots[0]], string.Join(' ', sets.Order(StringComparer.Ordinal)));
                }

                var written = new ModularGraph(gates, [top]);
                var expected = Solve(written, VariableOrders.AsWritten);
                Assert.All(
                    [
                        Solve(written.WithModules(), VariableOrders.LightGatesFirst),
                        Solve(written.WithModules().Factored(), VariableOrders.HeavyFirst),
                    ],
                    actual =>
                    {
                        Close(expected.Probability, actual.Probability, absolute: 1e-15, relative: 1e-12);
                        Assert.Equal(expected.CutSets, actual.CutSets);
                    }
                );
            },
            500
        );

    private static Fault RandomTree(Random random)
    {
        List<Fault> made = [];
        Fault Grow(int depth)
        {
            if (made.Count > 0 && random.Next(5) == 0)
            {
                return made[random.Next(made.Count)];
            }

            Fault[] Causes() => [.. Enumerable.Range(0, random.Next(2, 4)).Select(_ => Grow(depth - 1))];
            Fault fault = (depth == 0 ? 0 : random.Next(20)) switch
            {
                < 3 => Fault.Event($"E{made.Count}", random.NextDouble()),
                3 => !Grow(depth - 1),
                4 => Grow(depth - 1) ^ Grow(depth - 1),
                5 => Fault.AtLeast(2, Causes()),
                < 12 => Fault.And(Causes()),
                _ => Fault.Or(Causes()),
            };
            made.Add(fault);
            return fault;
        }

        return Grow(4);
    }
}
