using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public class CostlyModelTests
{
    private static readonly Input X = new("x", new Uniform(-Math.PI, Math.PI));
    private static readonly Input Y = new("y", new Uniform(-Math.PI, Math.PI));
    private static readonly Input Z = new("z", new Uniform(-Math.PI, Math.PI));

    private int runs;

    [Fact]
    public void A_costly_quantitys_tornado_takes_two_runs_an_input_and_one_more()
    {
        Tornado tornado = Counted([X, Y, Z], x => 100 + 3 * x[X] - x[Y]).AsCostly().Tornado();
        Assert.Equal(7, runs);
        Assert.Equal(["x", "y", "z"], tornado.Bars.Select(bar => bar.Input.Name));
        Close(100 + 3 * 0.9 * Math.PI, tornado.Bars[0].AtHigh.Value);
    }

    [Fact]
    public void A_tornado_of_a_function_that_never_fails_says_why_it_is_empty() =>
        Assert.True(new Model([X], x => 100 + x[X]).Tornado().HasWarning(WarningCode.NeverFails));

    [Fact]
    public void Every_method_keeps_to_the_budget()
    {
        Model model = Counted([X, Y, Z], x => 100 + 3 * x[X] - x[Y] * x[Z]).AsCostly(budget: 40);
        Action[] methods =
        [
            () => Close(3 * 2 * Math.PI, model.Morris().Effects[0].Mean.Value),
            () => model.SobolIndices(),
            () =>
                Assert.All(model.Sweep([Y.Vary(1, 2, 30), Z.Vary(1, 2, 30)]).Points, point =>
                    Close(100 - point.At[0] * point.At[1], point.Response.Value, 1e-6)
                ),
            () => Close(1, model.Solve(X.Vary(-3, 3), target: 103).Answers.Single().Value, 1e-6),
        ];
        Assert.All(methods, method =>
        {
            runs = 0;
            method();
            Assert.InRange(runs, 10, 40);
        });
        Refused(() => model.Simulate(), "budget of 40", "Surrogate()");
    }

    [Fact]
    public void A_surrogate_gives_the_indices_of_Ishigamis_function()
    {
        SobolIndices found = Counted([X, Y, Z], x =>
                Math.Sin(x[X]) * (1 + 0.1 * Math.Pow(x[Z], 4)) + 7 * Math.Pow(Math.Sin(x[Y]), 2)
            )
            .AsCostly(200)
            .SobolIndices();
        Assert.False(found.Surrogate!.IsLogarithmic || found.HasWarning(WarningCode.SurrogatePoor));
        Assert.All(found.Indices.Zip([0.3139, 0.4424, 0], [0.5576, 0.4424, 0.2437]), one =>
        {
            Close(one.Second, one.First.FirstOrder.Value, absolute: 0.015);
            Close(one.Third, one.First.Total.Value, absolute: 0.015);
        });
    }

    /// <summary>
    /// For a product of independent factors with squared variations c, the total index is c / (1 + c) x P /
    /// (P - 1), where P is the product of all 1 + c.
    /// </summary>
    [Fact]
    public void The_indices_of_a_product_of_eight_factors_are_those_of_the_closed_form() =>
        ForAll(
            Between(0.05, 0.7).Array[8],
            halfWidths =>
            {
                Input[] inputs =
                [
                    .. halfWidths.Select(
                        (half, index) => new Input($"x{index}", new Uniform(1 - half, 1 + half))
                    ),
                ];
                SobolIndices found = Model
                    .Quantity(inputs, x => ProductOf(x, inputs))
                    .AsCostly()
                    .SobolIndices();
                double[] variations = [.. halfWidths.Select(half => half * half / 3)];
                double whole = variations.Aggregate(1.0, (product, variation) => product * (1 + variation));
                Assert.True(found.Surrogate!.IsLogarithmic && found.Evaluations == 96);
                Assert.All(found.Indices.Zip(variations), one =>
                    Close(
                        one.Second / (1 + one.Second) * whole / (whole - 1),
                        one.First.Total.Value,
                        absolute: 0.02
                    )
                );
            },
            count: 3
        );

    [Fact]
    public void A_surrogate_of_a_function_that_it_cannot_follow_says_so()
    {
        Surrogate surrogate = Counted([X, Y], x => 2 + Math.Sin(40 * x[X] * x[Y])).AsCostly().Surrogate();
        Assert.True(surrogate.HasWarning(WarningCode.SurrogatePoor) && surrogate.Unexplained > 0.5);
    }

    [NeedsFact(NeedsFactAttribute.OpenTurns)]
    public void The_indices_of_the_borehole_function_are_those_of_OpenTURNS()
    {
        Outcome peer = Repository.Run(
            ".",
            "/usr/bin/python3",
            Repository.PathOf("tests/RailRisk.Benchmarks/peers/borehole_peer.py")
        );
        double[] totals =
        [
            .. JsonNode.Parse(peer.Succeeded().Output)!.AsArray().Select(total => (double)total!),
        ];
        (double Low, double High)[] ranges =
        [
            (0.05, 0.15),
            (100, 50_000),
            (63_070, 115_600),
            (990, 1110),
            (63.1, 116),
            (700, 820),
            (1120, 1680),
            (9855, 12_045),
        ];
        Input[] inputs =
        [
            .. ranges.Select((range, index) => new Input($"x{index}", new Uniform(range.Low, range.High))),
        ];
        double Flow(Sample x)
        {
            double spread = Math.Log(x[inputs[1]] / x[inputs[0]]);
            double loss =
                2 * x[inputs[6]] * x[inputs[2]] / (spread * x[inputs[0]] * x[inputs[0]] * x[inputs[7]]);
            return 2
                * Math.PI
                * x[inputs[2]]
                * (x[inputs[3]] - x[inputs[5]])
                / (spread * (1 + loss + x[inputs[2]] / x[inputs[4]]));
        }

        Assert.All(Model.Quantity(inputs, Flow).AsCostly().SobolIndices().Indices.Zip(totals), one =>
            Close(one.Second, one.First.Total.Value, absolute: 0.01)
        );
    }

    private static double ProductOf(Sample sample, Input[] inputs)
    {
        double product = 1;
        foreach (Input input in inputs)
        {
            product *= sample[input];
        }

        return product;
    }

    private Model Counted(Input[] inputs, Func<Sample, double> function) => Model.Quantity(inputs, sample =>
        {
            Interlocked.Increment(ref runs);
            return function(sample);
        });
}
