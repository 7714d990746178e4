using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public class GlobalSensitivityTests
{
    public static Model Over(IEnumerable<Distribution> distributions, Func<double[], double> function)
    {
        Input[] inputs = [.. distributions.Select((distribution, i) => new Input($"x{i + 1}", distribution))];
        return new(inputs, sample =>
        {
            double[] values = new double[inputs.Length];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = sample[inputs[i]];
            }

            return function(values);
        });
    }

    [ReferenceFact]
    public void Closed_form_indices_lie_within_the_reported_intervals()
    {
        JsonNode all = ReferenceJson("sobol_analytical.json");
        double[] Numbers(string problem, string key) =>
            [.. all[problem]![key]!.AsArray().Select(value => (double)value!)];
        Model G(string problem) =>
            Numbers(problem, "a") is var a
                ? Over(a.Select(_ => new Uniform(0, 1)), x =>
                    x.Zip(a, (value, weight) => (Math.Abs(4 * value - 2) + weight) / (1 + weight))
                        .Aggregate((left, right) => left * right)
                )
                : null!;
        (string Name, Model Model)[] problems =
        [
            (
                "ishigami",
                Over(Enumerable.Repeat(new Uniform(-Math.PI, Math.PI), 3), x =>
                    Math.Sin(x[0]) * (1 + 0.1 * Math.Pow(x[2], 4)) + 7 * Math.Pow(Math.Sin(x[1]), 2)
                )
            ),
            ("g_function_8", G("g_function_8")),
            ("g_function_3", G("g_function_3")),
            ("linear", Linear()),
            (
                "lognormal_product",
                Over(
                    Numbers("lognormal_product", "sdlog").Select(sigma => Lognormal.FromMuAndSigma(0, sigma)),
                    x => x[0] * x[1] * x[2]
                )
            ),
        ];
        var pairs = (
            from problem in problems
            from seed in Enumerable.Range(1, 10)
            let indices = problem.Model.SobolIndices(1 << 15, seed).Indices
            from pair in indices
                .Select(index => index.FirstOrder)
                .Zip(Numbers(problem.Name, "first_order"))
                .Concat(indices.Select(index => index.Total).Zip(Numbers(problem.Name, "total")))
            select pair
        ).ToArray();
        Assert.InRange(
            pairs.Count(pair => pair.First.Contains(pair.Second)) / (double)pairs.Length,
            0.92,
            0.99
        );
        Assert.All(pairs, pair => Near(pair.Second, pair.First));
    }

    [Fact]
    public void Correlated_inputs_share_one_index_and_Morris_refuses_them()
    {
        Model sum = Over(Enumerable.Repeat(new Normal(0, 1), 3), x => x.Sum());
        sum = sum.Correlate(sum["x1"], sum["x3"], 0.5);
        double pair = 2 + 2 * 2 * Math.Sin(Math.PI / 12);
        SobolIndex group = sum.SobolIndices().Indices[0];
        Assert.Equal("x1 and x3", group.Name);
        Near(pair / (pair + 1), group.FirstOrder);
        Near(pair / (pair + 1), group.Total);
        Refused(() => sum.Morris(), "correlated");
    }

    [Fact]
    public void Indices_of_failure_see_only_the_sign()
    {
        // Each of two coins explains a third of "both are heads".
        var indices = Over([new Normal(0, 1), new Normal(0, 50)], x => x.Max())
            .SobolIndices(ofFailure: true)
            .Indices;
        Assert.All(indices, index => Near(1.0 / 3, index.FirstOrder, 1e-4));
    }

    [Fact]
    public void Morris_gives_the_slopes_of_a_linear_model_and_stays_finite_when_unbounded()
    {
        Assert.All(Linear().Morris().Effects.Zip([1, 2, 3, 0]), pair =>
            Close(pair.Second, pair.First.MeanAbsolute.Value + pair.First.StandardDeviation, 0, 1e-7)
        );
        Assert.All(
            Over([new Normal(0, 1), new LogLogistic(0.8, 1)], x => x[0] * x[1]).Morris().Effects,
            effect => Assert.InRange(effect.MeanAbsolute.Value, 0.1, 1000)
        );
    }

    private static Model Linear() =>
        Over(Enumerable.Repeat(new Uniform(0, 1), 4), x => 1e6 + x[0] + 2 * x[1] + 3 * x[2]);
}
