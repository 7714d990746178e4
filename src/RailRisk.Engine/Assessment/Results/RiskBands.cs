using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace RailRisk;

/// <summary>How much one uncertain input moves the risk index.</summary>
/// <param name="Name">The input.</param>
/// <param name="Coefficient">Its standardised rank regression coefficient, from -1 to 1. Its square is about its share of the variance of the ranks.</param>
public sealed record Influence(string Name, Estimate Coefficient);

/// <summary>
/// What a lack of knowledge does to an assessment. Each draw is one possible world with its own whole F-N curve:
/// the variation between fires and people lies within a curve, and the uncertainty between the curves.
/// </summary>
public sealed class RiskBands
{
    private readonly FnCurve[] curves;

    internal RiskBands(AssessmentStudy study, int draws, int? samples, long seed)
    {
        using var monitor = new WorkMonitor("Drawing the unknowns", null, default);
        EventTree tree = study.ToTree();
        Input[] inputs =
        [
            new("Fire size", study.Unknowns.FireSize),
            new("Walking speed", study.Unknowns.WalkingSpeed),
            tree.Rate,
            .. tree.Solver.Inputs,
        ];
        int[] uncertain =
        [
            .. Enumerable.Range(0, inputs.Length).Where(index => inputs[index].Distribution.IsRandom),
        ];
        if (uncertain.Length == 0)
        {
            throw new InvalidInputException(
                "Nothing in this study is uncertain. Give a distribution for the fire rate, a probability, or one of the Unknowns."
            );
        }

        Require.Between(draws, Math.Max(uncertain.Length + 10, 20), 100_000, "The number of draws");
        bool changesDeaths = uncertain[0] < 2;
        Nominal = study.Assess(samples ?? (changesDeaths ? 8 : AssessmentStudy.UsualSamples), seed);
        RandomStream stream = RandomStream.FromSeed(seed).Branch(-1);
        double[][] values =
        [
            .. inputs.Select(
                (input, index) =>
                    Array.ConvertAll(stream.Branch(index).Strata(draws), input.Distribution.Quantile)
            ),
        ];
        var worlds = monitor.Map(draws, null, draw =>
        {
            Assessment world = !changesDeaths
                ? Nominal
                : new(
                    new(
                        study with
                        {
                            Unknowns = new() { FireSize = values[0][draw], WalkingSpeed = values[1][draw] },
                        },
                        Nominal.Samples,
                        seed
                    ),
                    null,
                    null,
                    default,
                    threads: 1
                );
            double[] probabilities = new double[tree.Leaves.Count];
            tree.Solver.Solve(
                [.. values[3..].Select(column => column[draw])],
                tree.Solver.NewRoom(),
                probabilities
            );
            var risk = new Risk(
                world.Risk.Scenarios.Zip(probabilities, (scenario, probability) =>
                    scenario with
                    {
                        Frequency = probability * values[2][draw] * tree.Exposure,
                    }
                )
            );
            return (risk.RiskIndex, risk.Curve, risk.Judge(study.Acceptance).Zone, world.ModelWarnings);
        });

        curves = [.. worlds.Select(world => world.Curve)];
        RiskIndex = Summarise(new("Risk index", "deaths a year"), worlds.Select(world => world.RiskIndex));
        ProbabilityOfMeeting = Intervals.Binomial(
            worlds.Count(world => world.Zone != RiskZone.Intolerable),
            draws
        );
        ProbabilityOfAcceptable = Intervals.Binomial(
            worlds.Count(world => world.Zone == RiskZone.Acceptable),
            draws
        );
        (Ranking, double explained) = Rank(
            [.. uncertain.Select(index => (inputs[index].Name, values[index]))],
            [.. RiskIndex.Values]
        );
        Warnings = Nominal
            .Warnings.Union(worlds.SelectMany(world => world.ModelWarnings))
            .Concat(
                explained < 0.7
                    ?
                    [
                        $"The ranking explains only {Wording.Percent(explained, 2)} of the variance of the ranks, so take it as a rough guide.",
                    ]
                    : []
            )
            .Freeze();
    }

    /// <summary>The assessment with every uncertain input at its mean. Its sampling error is shared by every draw.</summary>
    public Assessment Nominal { get; }

    /// <summary>The risk index over the draws, in deaths a year.</summary>
    public SampledQuantity RiskIndex { get; }

    /// <summary>The probability that the risk is not intolerable by the study's criterion.</summary>
    public Estimate ProbabilityOfMeeting { get; }

    /// <summary>The probability that it is in the acceptable zone.</summary>
    public Estimate ProbabilityOfAcceptable { get; }

    /// <summary>The uncertain inputs, the one that matters most first; empty if the risk never changes.</summary>
    public IReadOnlyList<Influence> Ranking { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The greatest N on any draw's curve.</summary>
    internal double MostDeaths => curves.Max(curve => curve.Points is [.., var last] ? last.Deaths : 0);

    /// <summary>How often this many or more die, per year, over the draws.</summary>
    public SampledQuantity Frequency(double deaths) =>
        Summarise(
            new($"Frequency of {Wording.Rounded(deaths)} or more deaths", "per year"),
            curves.Select(curve => curve.At(deaths))
        );

    /// <summary>The probability of meeting the criterion.</summary>
    public override string ToString() =>
        $"{Nominal.Study} meets the criterion ({Nominal.Study.Acceptance}) with probability {ProbabilityOfMeeting.ToPercent()}.";

    /// <summary>Taking the draws as independent errs on the safe side, since they are a Latin hypercube.</summary>
    private static SampledQuantity Summarise(Output output, IEnumerable<double> drawn)
    {
        FrozenList<double> values = drawn.Freeze();
        return new(output, Intervals.MeanOf([.. values]).NotNegative(), values.StandardDeviation(), values);
    }

    private static (FrozenList<Influence> Ranking, double Explained) Rank(
        (string Name, double[] Values)[] inputs,
        double[] results
    )
    {
        static double[] Scores(double[] values) =>
            values.Ranks() is var ranks && ranks.StandardDeviation() is > 0 and var sd
                ? [.. ranks.Select(rank => (rank - (ranks.Length + 1) / 2.0) / sd)]
                : new double[values.Length];
        Matrix<double> causes = Matrix<double>.Build.DenseOfColumnArrays(
            inputs.Select(input => Scores(input.Values))
        );
        Matrix<double> inverse = causes.TransposeThisAndMultiply(causes).PseudoInverse();
        Vector<double> effect = Vector<double>.Build.Dense(Scores(results));
        Vector<double> coefficients = inverse * causes.TransposeThisAndMultiply(effect);
        double left = Elementary.Square((effect - causes * coefficients).L2Norm());
        double freedom = results.Length - inputs.Length - 1;
        return effect.L2Norm() == 0
            ? (FrozenList<Influence>.Empty, 1)
            : (
                inputs
                    .Select(
                        (input, index) =>
                            new Influence(
                                input.Name,
                                Estimate.Symmetric(
                                    coefficients[index],
                                    Math.Sqrt(left / freedom * inverse[index, index]),
                                    freedom
                                )
                            )
                    )
                    .OrderByDescending(one => Math.Abs(one.Coefficient.Value))
                    .Freeze(),
                1 - left / (results.Length - 1)
            );
    }
}
