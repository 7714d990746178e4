namespace RailRisk;

/// <summary>
/// Runs importance sampling and subset simulation so that each checks the other. They miss different things:
/// the first, failures far from any design point; the second, a way to fail whose margin falls late and
/// steeply.
/// </summary>
internal sealed class RareEventSampling
{
    private const string Importance = "Importance sampling";
    private const string Subset = "Subset simulation";
    private const int FewestPerLevel = 1000;

    /// <summary>
    /// The branches of the random numbers for checks. An estimate itself uses those from 0 up.
    /// </summary>
    private const int CheckBranch = -1;
    private const int SecondTryBranch = -2;

    private readonly StandardSpace space;
    private readonly FailureModes modes;

    private RareEventSampling(StandardSpace space, FailureModes modes)
    {
        this.space = space;
        this.modes = modes;
    }

    public static ReliabilityResult ByImportance(FormResult form, long samples, long seed)
    {
        RandomStream stream = RandomStream.FromSeed(seed);
        var sampling = From(form.Space, form.Surface);
        int perLevel = (int)Math.Clamp(samples / 10, FewestPerLevel, 20 * FewestPerLevel);
        SubsetEstimate check = SubsetSampler.Run(form.Space, perLevel, stream.Branch(CheckBranch));
        WeightedEstimate weighted = sampling.Weighted(samples, stream, check)
            ?? throw new InvalidInputException(
                "Importance sampling needs a way to fail, "
                    + "and the search for one did not converge. "
                    + "Use SubsetSimulation, which gives an upper bound."
            );

        Warning? trouble = null;
        if (!weighted.IsReliable)
        {
            trouble = new(
                WarningCode.NotConverged,
                $"The estimate rests on only about {weighted.EffectiveSamples:F0} samples, "
                    + "so it and its interval are not reliable. Use more samples, or SubsetSimulation."
            );
        }
        else if (Exceeds(check.Probability, weighted.Probability))
        {
            trouble = new(
                WarningCode.MethodsDisagree,
                $"A check by subset simulation gives {check.Probability}, which is higher. "
                    + "A way to fail may have been missed: take the higher figure, "
                    + "and use SubsetSimulation."
            );
        }

        return new(Importance, form.Space, weighted.Probability, seed, trouble ?? sampling.Incomplete());
    }

    public static ReliabilityResult BySubsets(StandardSpace space, int samplesPerLevel, long seed)
    {
        RandomStream stream = RandomStream.FromSeed(seed);
        SubsetEstimate subsets = SubsetSampler.Run(space, samplesPerLevel, stream);
        SurfacePoint[] fromMedians = SurfaceDescent.From(space, new double[space.Dimensions]) is { } first
            ? [first]
            : [];
        var sampling = From(space, fromMedians);
        int samples = Math.Clamp(samplesPerLevel / 2, 4 * FewestPerLevel, 200 * FewestPerLevel);
        WeightedEstimate? check = OrNull(() =>
            sampling.Weighted(samples, stream.Branch(CheckBranch), subsets)
        );

        if (check is { IsReliable: true } && IsBetter(check.Probability, subsets))
        {
            var replaced = new Warning(
                WarningCode.MethodsDisagree,
                $"Subset simulation alone gives {subsets.Probability}: "
                    + "some or all of its runs missed a way to fail. "
                    + "The estimate is that of its check, by importance sampling around every "
                    + "way that was found."
            );
            return new(Subset, space, check.Probability, seed, sampling.Incomplete(), replaced);
        }

        return new(
            Subset,
            space,
            subsets.Probability,
            seed,
            TroubleOf(subsets, check) ?? sampling.Incomplete()
        );
    }

    /// <summary>
    /// A few thousand samples, to check an approximation. Null if the model is not defined for some of them.
    /// </summary>
    public static Estimate? Roughly(StandardSpace space, IEnumerable<SurfacePoint> known) =>
        OrNull(() =>
        {
            const int Samples = 3000;
            const int AmpleEffective = 100;
            var stream = new RandomStream(2);
            var sampling = From(space, known);
            WeightedEstimate first = sampling.AroundModes(Samples, stream);
            if (
                first.EffectiveSamples >= AmpleEffective
                && first.Probability.StandardError < first.Probability.Value / 5
            )
            {
                return first.Probability;
            }

            SubsetEstimate subsets = SubsetSampler.Run(space, 2 * FewestPerLevel, stream.Branch(CheckBranch));
            WeightedEstimate second = sampling.Weighted(Samples, stream, subsets) ?? first;
            return second.IsReliable || !subsets.ReachedFailure ? second.Probability : subsets.Probability;
        });

    /// <summary>Begins from the ways to fail that are known, and probes for more.</summary>
    private static RareEventSampling From(StandardSpace space, IEnumerable<SurfacePoint> known)
    {
        var modes = new FailureModes(space, known);
        modes.Probe();
        return new(space, modes);
    }

    private static Warning? TroubleOf(SubsetEstimate subsets, WeightedEstimate? check)
    {
        if (!subsets.ReachedFailure)
        {
            return new(
                WarningCode.NotConverged,
                "Subset simulation did not reach failure: the margin stopped falling, "
                    + $"or {SubsetRun.MostLevels} levels were not enough. "
                    + "Read only the upper end of the interval."
            );
        }

        if (check is not null && Exceeds(check.Probability, subsets.Probability))
        {
            return new(
                WarningCode.MethodsDisagree,
                $"A rough check by importance sampling gives {check.Probability}, which is higher. "
                    + "A way to fail may have been missed: use ImportanceSampling with many samples."
            );
        }

        if (check is { IsReliable: true } && Exceeds(subsets.Probability, check.Probability))
        {
            return new(
                WarningCode.MethodsDisagree,
                $"A check by importance sampling gives {check.Probability}, which is lower. "
                    + "Take the higher figure, or use more samples."
            );
        }

        bool scatters = subsets.Probability.StandardError > subsets.Probability.Value / 3;
        return scatters
            ? new(
                WarningCode.PrecisionNotReached,
                "The runs of subset simulation scatter widely, so the estimate is rough. Use more samples."
            )
            : null;
    }

    /// <summary>
    /// Importance sampling with all that subset simulation has found. Null if no way to fail is known.
    /// </summary>
    private WeightedEstimate? Weighted(long samples, RandomStream stream, SubsetEstimate subsets)
    {
        const double PoorEfficiency = 0.02;
        const int FailuresTried = 200;
        modes.LookFrom(subsets.Failures.Take(FailuresTried));

        // With many inputs the medians can fail, and yet nearly every sample be safe.
        bool modesMislead = modes.MediansFail && subsets.Probability.Value < 0.5;
        WeightedEstimate? plain =
            modes.Points.Count > 0 && !modesMislead ? AroundModes(samples, stream) : null;
        bool isGood =
            plain is not null
            && plain.EffectiveSamples >= PoorEfficiency * samples
            && !Exceeds(subsets.Probability, plain.Probability);
        if (isGood || subsets.Failures.Count == 0)
        {
            return plain;
        }

        SamplingMixture fitted = SamplingMixture.Fitted(
            space.Dimensions,
            modes.MediansFail ? [] : modes.Points,
            subsets.Failures
        );
        return new ImportanceSampler(
            space,
            fitted,
            countsFailures: true,
            unit: subsets.Probability.Value
        ).Run(samples, stream.Branch(SecondTryBranch));
    }

    /// <summary>Runs that scatter widely have each found different ways to fail.</summary>
    private static bool IsBetter(Estimate check, SubsetEstimate subsets)
    {
        const double WideScatter = 0.25;
        Estimate own = subsets.Probability;
        bool scatters =
            own.StandardError > WideScatter * own.Value
            && check.StandardError < WideScatter / 3 * check.Value;
        return !subsets.ReachedFailure || Exceeds(check, own) || (scatters && !Exceeds(own, check));
    }

    private WeightedEstimate AroundModes(long samples, RandomStream stream)
    {
        IReadOnlyList<SurfacePoint> points = modes.Points;
        SamplingMixture mixture = SamplingMixture.Around(space.Dimensions, points);
        return new ImportanceSampler(
            space,
            mixture,
            countsFailures: !modes.MediansFail,
            unit: points[0].Tail
        ).Run(samples, stream);
    }

    private Warning? Incomplete() =>
        modes.MayBeIncomplete
            ? new(
                WarningCode.FailureModesMayBeMissed,
                $"The search stopped at {Wording.Count(modes.Points.Count)} ways to fail, "
                    + "and was still finding more. The probability may be too low."
            )
            : null;

    /// <summary>
    /// By more than chance explains; or by a factor of 2, which no user should have to find in a wide
    /// interval.
    /// </summary>
    private static bool Exceeds(Estimate higher, Estimate lower)
    {
        const double StandardErrors = 3.5;
        if (higher.Value <= 0 || lower.Value <= 0)
        {
            return higher.Value > 0;
        }

        double excess = higher.Value - lower.Value;
        double error = double.Hypot(higher.StandardError, lower.StandardError);
        bool isHigherFirm = higher.StandardError < higher.Value / 10;
        return excess > Math.Max(StandardErrors * error, 0.05 * lower.Value)
            || (isHigherFirm && excess > lower.Value);
    }

    /// <summary>A check may stray to where the model is not defined. That only ends the check.</summary>
    private static T? OrNull<T>(Func<T?> check)
        where T : class
    {
        try
        {
            return check();
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}
