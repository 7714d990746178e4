using System.Text.Json.Nodes;
using static System.Math;
using static RailRisk.Tests.GlobalSensitivityTests;

namespace RailRisk.Tests;

public class ReliabilityTests
{
    private static readonly Dictionary<string, Func<double[], double>> LimitStates = new()
    {
        ["R-S"] = x => x[0] - x[1],
        ["R-S reversed"] = x => x[1] - x[0],
        ["axial beam"] = x => x[0] - x[1] / (100 * PI),
        ["RP8"] = x => x[0] + 2 * x[1] + 2 * x[2] + x[3] - 5 * x[4] - 5 * x[5],
        ["RP14"] = x => x[0] - 32 / (PI * Pow(x[1], 3)) * Sqrt(Pow(x[2] * x[3], 2) / 16 + x[4] * x[4]),
        ["RP22"] = x => 2.5 - (x[0] + x[1]) / Sqrt(2) + 0.1 * Pow(x[0] - x[1], 2),
        ["RP24"] = x => 2.5 - 0.2357 * (x[0] - x[1]) + 0.00463 * Pow(x[0] + x[1] - 20, 4),
        ["RP28"] = x => x[0] * x[1] - 146.14,
        ["RP31"] = x => 2 - x[1] + 256 * Pow(x[0], 4),
        ["RP38"] = x =>
            155900
            - x[0]
                * Pow(x[1] / x[2], 3)
                / 2
                * (x[3] * x[3] - 4 * x[4] * x[5] * x[6] * x[6] + x[3] * (x[5] + 4 * x[4] + 2 * x[5] * x[6]))
                / (x[3] * x[4] * (x[3] + x[5] + 2 * x[5] * x[6])),
        ["RP53"] = x => Sin(2.5 * x[0]) + 2 - (x[0] * x[0] + 4) * (x[1] - 1) / 20,
        ["RP54"] = x => x.Sum() - 8.951,
        ["RP75"] = x => 3 - x[0] * x[1],
        ["RP107"] = x => 5 * Sqrt(10) - x.Sum(),
        ["RP111"] = x => 12.5 - Abs(x[0] * x[1]),
        ["four branch"] = x =>
            Min(3 + 0.1 * Pow(x[0] - x[1], 2) - Abs(x[0] + x[1]) / Sqrt(2), 7 / Sqrt(2) - Abs(x[0] - x[1])),
    };

    [ReferenceFact]
    public void FORM_matches_OpenTURNS_and_warns_exactly_where_it_is_off_or_has_several_design_points() =>
        ForEachProblem(
            (problem, model, exact) =>
            {
                FormResult form = model.Form();
                Close((double)problem["form"]!["beta"]!, form.Beta!.Value, 0, 1e-3);
                bool isSingle = (bool)problem["single_design_point"]!;
                bool isOff = Abs(Log(form.FailureProbability!.Value / exact)) > Log(2);
                Assert.Equal(!isSingle, form.HasWarning(WarningCode.SeveralDesignPoints));
                Assert.Equal(isSingle && !isOff, form.Warnings.Count == 0);
                Assert.True(!isOff || form.HasWarning(WarningCode.ApproximationOff));
                foreach (var (axis, value) in form.DesignPoints[0].Values.Index().Where(_ => isSingle))
                {
                    Close(
                        (double)problem["form"]!["design_point"]![axis]!,
                        value.Value,
                        0,
                        5e-3 * value.Input.Distribution.StandardDeviation
                    );
                    Close(
                        (double)problem["form"]!["importance_factors"]![axis]!,
                        value.Alpha * value.Alpha,
                        0,
                        1e-3
                    );
                }
            }
        );

    [ReferenceFact]
    public void SORM_matches_OpenTURNS() =>
        ForEachProblem(
            (problem, model, _) =>
            {
                if (problem["sorm"] is { } expected)
                {
                    SormResult sorm = model.Sorm();
                    Close((double)expected["breitung"]!, sorm.Breitung!.Value, 3e-3);
                    Close((double)expected["hohenbichler"]!, sorm.FailureProbability!.Value, 3e-3);
                    Close((double?)expected["tvedt"] ?? 0, sorm.Tvedt ?? 0, 3e-3);
                }
            }
        );

    [ReferenceFact]
    public void Importance_sampling_is_within_ten_percent_on_every_problem() =>
        ForEachProblem(
            (_, model, exact) =>
            {
                ReliabilityResult result = model.ImportanceSampling();
                Close(exact, result.FailureProbability.Value, 0.1);
                Near(exact, result.FailureProbability, 0.006 * exact);
                Assert.True(result is { Converged: true, Evaluations: <= 1_000_000 });
            }
        );

    [ReferenceFact]
    public void Subset_simulation_is_within_its_error_on_every_problem() =>
        ForEachProblem(
            (_, model, exact) =>
            {
                ReliabilityResult result = model.SubsetSimulation();
                Close(exact, result.FailureProbability.Value, 0.2);
                Near(exact, result.FailureProbability, 0.006 * exact);
                Assert.True(result is { Converged: true, Evaluations: <= 1_000_000 });
            }
        );

    [ReferenceFact]
    public void Integration_matches_on_every_problem_of_two_inputs() =>
        ForEachProblem(
            (_, model, exact) =>
            {
                if (model.Inputs.Count == 2)
                {
                    Close(exact, model.Integrate().FailureProbability.Value, 1e-3);
                }
            }
        );

    [Fact]
    public void The_overlap_of_two_lognormals_has_its_closed_form() =>
        ForAll(
            Gen.Select(Between(-1, 2), Between(0.05, 0.6), Between(0.3, 0.6)),
            given =>
                Close(
                    MathNet.Numerics.Distributions.Normal.CDF(
                        0,
                        1,
                        -given.Item1 / double.Hypot(given.Item2, given.Item3)
                    ),
                    Reliability
                        .Overlap(
                            Lognormal.FromMuAndSigma(5, given.Item2),
                            Lognormal.FromMuAndSigma(5 + given.Item1, given.Item3)
                        )
                        .FailureProbability.Value,
                    1e-6
                ),
            20
        );

    [Fact]
    public void Integration_gives_the_survival_studys_mortality() =>
        Close(
            0.21418,
            StudyFile.Survival(Repository.Study("survival-kwak")).Integrate(1e-3).FailureProbability.Value,
            2e-4
        );

    [Fact]
    public void Sampling_intervals_cover_a_rare_probability()
    {
        Model model = Over([new Normal(0, 1), new Normal(0, 1)], x => 4 * Sqrt(2) - x.Sum());
        const double Exact = 3.167124e-5;
        Assert.InRange(
            Enumerable
                .Range(1, 300)
                .Count(seed => model.ImportanceSampling(2000, seed).FailureProbability.Contains(Exact)),
            273,
            296
        );
        Assert.InRange(
            Enumerable
                .Range(1, 300)
                .Count(seed => model.SubsetSimulation(5000, seed).FailureProbability.Contains(Exact)),
            270,
            296
        );
    }

    [Fact]
    public void FORM_allows_for_correlation_and_signs_its_alphas()
    {
        Model model = Over([new Normal(10, 1), new Normal(5, 2)], x => x[0] - x[1]);
        FormResult form = model.Correlate(model["x1"], model["x2"], 0.5).Form();
        Close(5 / Sqrt(5 - 4 * 2 * Sin(PI / 12)), form.Beta!.Value, 1e-6);
        Assert.All(form.DesignPoints[0].Values.Zip([1, -2]), pair =>
            Close(pair.Second / Sqrt(5), pair.First.Alpha, 1e-6)
        );
    }

    [Fact]
    public void FORM_finds_a_design_point_on_an_edge() =>
        Close(
            3,
            Over([new Normal(0, 1), new Normal(0, 1), new Normal(0, 1)], x =>
                    3 - 0.6 * x[0] - 0.8 * x[1] + 0.2 * Abs(x[2] - 0.01)
                )
                .Form()
                .Beta!.Value,
            0,
            0.01
        );

    [Fact]
    public void FORM_finds_a_way_to_fail_that_is_flat_near_the_origin()
    {
        FormResult form = Over([new Normal(0, 1), new Normal(0, 1)], x =>
                Min(4 - x[0], 10 - 50 * Max(x[1] - 3.3, 0))
            )
            .Form();
        Assert.Equal([3.5, 4], form.DesignPoints.Select(point => Round(point.Beta, 4)));
    }

    [Fact]
    public void A_margin_that_never_fails_gives_no_probability()
    {
        Model model = Over([new Normal(0, 1)], x => 1 + x[0] * x[0]);
        Assert.True(model.Form() is { Converged: false, Beta: null, FailureProbability: null });
        Assert.Null(model.Sorm().FailureProbability);
        Refused(() => model.ImportanceSampling(), "SubsetSimulation");
        Assert.True(
            model.SubsetSimulation(1000) is { Converged: false, FailureProbability: { Value: 0, Upper: > 0 } }
        );
    }

    [Fact]
    public void Subset_simulation_takes_a_margin_in_steps()
    {
        Model dice = Over(Enumerable.Repeat(new Discrete([1, 2, 3, 4], [0.25, 0.25, 0.25, 0.25]), 8), x =>
            x.Sum() - 8.5
        );
        Near(Pow(4, -8), dice.SubsetSimulation().FailureProbability);
        Refused(() => dice.Form(), "discrete");
    }

    [Fact]
    public void SORM_warns_of_a_surface_that_is_no_parabola() =>
        Mentions(
            Over([new Normal(0, 1), new Normal(0, 1)], LimitStates["RP31"]).Sorm().ToString(),
            "not a parabola"
        );

    private static void ForEachProblem(Action<JsonNode, Model, double> check)
    {
        JsonArray problems = ReferenceJson("reliability_benchmarks.json")
            .AsObject()
            .Select(entry => entry.Value)
            .OfType<JsonArray>()
            .Single();
        Assert.Equal(16, problems.Count);
        Assert.All(problems.Select(problem => (string)problem!["id"]!), id =>
        {
            JsonNode problem = problems.Single(one => (string)one!["id"]! == id)!;
            check(
                problem,
                Over(
                    problem["variables"]!.AsObject().Select(variable => Variable(variable.Value!)),
                    LimitStates[id]
                ),
                (double)(problem["pf_exact"] ?? problem["pf_importance_sampling"]!["value"])!
            );
        });
    }

    private static Distribution Variable(JsonNode variable) =>
        (string)variable["type"]! switch
        {
            "normal" => new Normal((double)variable["mean"]!, (double)variable["sd"]!),
            "lognormal" => Lognormal.FromMeanAndSd((double)variable["mean"]!, (double)variable["sd"]!),
            "gumbel_max" => Gumbel.FromMeanAndSd((double)variable["mean"]!, (double)variable["sd"]!),
            "uniform" => new Uniform((double)variable["min"]!, (double)variable["max"]!),
            _ => Exponential.FromRate((double)variable["rate"]!),
        };
}
