using static System.Math;
using static RailRisk.Tests.GlobalSensitivityTests;
using Special = MathNet.Numerics.SpecialFunctions;

namespace RailRisk.Tests;

/// <summary>Problems with closed forms, of the kinds that mislead one method or another.</summary>
public class RareEventTests
{
    private static readonly Dictionary<string, Func<Problem>> Hard = new()
    {
        ["a steep mode behind a gentle one"] = () =>
            new(2, x => Min(10 * (5 - x[0]), 6 - x[1]), Tail(5) + Tail(6)),
        ["forty equal modes"] = () => new(40, x => 5 - x.Max(), 40 * Tail(5)),
        ["medians that fail"] = () => Paraboloid(100, beta: -4.5, curvature: 0.1),
        ["three in parallel"] = () => new(3, x => 2 - x.Min(), Pow(Tail(2), 3)),
        ["two parallel sets in series"] = () =>
            new(6, x => Min(2 - x[..3].Min(), 20 * (2 - x[3..].Min())), 2 * Pow(Tail(2), 3)),
        ["a mode with no slope"] = () => new(30, x => x[7] > 4 ? -1 : 5 - x[1], Tail(4) + Tail(5)),
        ["a sum of exponentials"] = () =>
            new(50, x => 85 - x.Sum(), Special.GammaUpperRegularized(50, 85), Exponential.FromRate(1)),
    };

    public static TheoryData<string> HardNames => [.. Hard.Keys];

    [Theory]
    [MemberData(nameof(HardNames))]
    public void Both_samplers_get_a_hard_problem_right(string name)
    {
        Problem problem = Hard[name]();
        Assert.All(
            [problem.Model.ImportanceSampling(30_000), problem.Model.SubsetSimulation(30_000)],
            result =>
            {
                Close(problem.Exact, result.FailureProbability.Value, 0.2);
                Near(problem.Exact, result.FailureProbability);
                Assert.True(result.Converged, result.ToString());
            }
        );
    }

    [Theory]
    [MemberData(nameof(HardNames))]
    public void FORM_and_SORM_warn_exactly_where_a_hard_problem_misleads_them(string name) =>
        ApproximationsAreHonest(Hard[name]());

    [Fact]
    public void The_curved_problem_has_its_published_probability() =>
        Close(3.77e-4, Hard["medians that fail"]().Exact, 2e-3);

    [Fact]
    public void Subset_simulation_says_when_its_check_has_replaced_it() =>
        Assert.True(
            Hard["a steep mode behind a gentle one"]
                ()
                .Model.SubsetSimulation(10_000)
                .HasWarning(WarningCode.MethodsDisagree)
        );

    [Fact]
    public void A_costly_model_can_do_without_the_check()
    {
        Model model = new Problem(2, x => 3 - x[0], Tail(3)).Model;
        Assert.True(model.Form(starts: 1) is { SampledProbability: null, Evaluations: < 50 });
        Near(Tail(3), model.Form().SampledProbability!);
    }

    [Fact]
    public void Generated_problems_are_answered_rightly_or_with_a_warning() =>
        CheckGenerated(count: 9, mostInputs: 20);

    [SlowFact]
    public void Generated_problems_of_up_to_100_inputs_are_answered_rightly_or_with_a_warning() =>
        CheckGenerated(count: 45, mostInputs: 100);

    private static void CheckGenerated(int count, int mostInputs)
    {
        Func<Random, int, Problem>[] kinds = [Series, Parallel, Curved];
        int unsettled = 0;
        Assert.All(Enumerable.Range(0, count), seed =>
        {
            var random = new Random(seed);
            Problem problem = kinds[seed % kinds.Length]
                (random, seed < kinds.Length ? mostInputs : random.Next(2, mostInputs));
            ApproximationsAreHonest(problem);
            foreach (
                ReliabilityResult result in new[]
                {
                    problem.Model.ImportanceSampling(20_000, seed),
                    problem.Model.SubsetSimulation(20_000, seed),
                }
            )
            {
                Assert.InRange(result.FailureProbability.Lower, 0, result.FailureProbability.Value);
                unsettled += result.Converged ? 0 : 1;
                if (result.Converged)
                {
                    Near(problem.Exact, result.FailureProbability, 0.05 * problem.Exact);
                }
            }
        });

        // A method that always warned would pass the rest.
        Assert.InRange(unsettled, 0, count / 5);
    }

    private static void ApproximationsAreHonest(Problem problem)
    {
        void Check(double? probability, IHasWarnings result)
        {
            double factor = Exp(Abs(Log((probability ?? 0) / problem.Exact)));
            Assert.True(
                factor < 2.1 || result.CodedWarnings.Count > 0,
                $"{result} is off by {factor} in silence."
            );
            Assert.False(
                factor < 1.4 && result.HasWarning(WarningCode.ApproximationOff),
                $"{result} is right."
            );
        }

        SormResult sorm = problem.Model.Sorm();
        Check(sorm.Form.FailureProbability, sorm.Form);
        Check(sorm.FailureProbability, sorm);
    }

    /// <summary>Independent flat modes in turned axes, whose margins have very different scales.</summary>
    private static Problem Series(Random random, int inputs)
    {
        double[] betas = Draw(random, random.Next(2, Min(inputs, 12) + 1), 3.5, 5.5);
        double[] scales = Array.ConvertAll(Draw(random, betas.Length, -3, 3), Exp);
        Func<double[], double[]> turn = Reflection(random, inputs);
        double Margin(double[] x) =>
            turn(x).Take(betas.Length).Select((score, mode) => scales[mode] * (betas[mode] - score)).Min();
        return new(inputs, Margin, 1 - betas.Aggregate(1.0, (survival, beta) => survival * (1 - Tail(beta))));
    }

    private static Problem Parallel(Random random, int inputs)
    {
        double[] betas = Draw(random, random.Next(2, Min(inputs, 5) + 1), 1, 2.2);
        Func<double[], double[]> turn = Reflection(random, inputs);
        double Margin(double[] x) => turn(x).Zip(betas, (score, beta) => beta - score).Max();
        return new(inputs, Margin, betas.Aggregate(1.0, (all, beta) => all * Tail(beta)));
    }

    private static Problem Curved(Random random, int inputs)
    {
        double curvature = Draw(random, 1, -0.08, 0.12)[0];
        return Paraboloid(inputs, beta: 4 - curvature * inputs * random.NextDouble(), curvature);
    }

    /// <summary>The sum of squares is chi-square, so one integral over it gives the probability.</summary>
    private static Problem Paraboloid(int inputs, double beta, double curvature)
    {
        double AtRadius(double radius) =>
            MathNet.Numerics.Distributions.Chi.PDF(inputs - 1, radius)
            * Tail(beta + curvature * radius * radius);
        double exact = MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(AtRadius, 1e-9, 20, 4000);
        return new(inputs, x => beta + curvature * x.Skip(1).Sum(score => score * score) - x[0], exact);
    }

    /// <summary>Householder's, which keeps scores independent and standard normal.</summary>
    private static Func<double[], double[]> Reflection(Random random, int inputs)
    {
        double[] normal = Draw(random, inputs, -1, 1);
        double square = Vectors.Dot(normal, normal);
        return x => Vectors.Plus(x, -2 * Vectors.Dot(x, normal) / square, normal);
    }

    private static double[] Draw(Random random, int count, double least, double most) =>
        [.. Enumerable.Range(0, count).Select(_ => least + (most - least) * random.NextDouble())];

    private static double Tail(double beta) => Special.Erfc(beta / Sqrt(2)) / 2;

    private sealed record Problem(
        int Inputs,
        Func<double[], double> Margin,
        double Exact,
        Distribution? Each = null
    )
    {
        public Model Model => Over(Enumerable.Repeat(Each ?? new Normal(0, 1), Inputs), Margin);
    }
}
