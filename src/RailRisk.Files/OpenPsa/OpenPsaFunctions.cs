namespace RailRisk;

/// <summary>A function of the Open-PSA format, with the numbers of arguments that it takes.</summary>
internal sealed record OpenPsaFunction(int Least, int Most, Func<ReadOnlySpan<double>, double> Compute)
{
    /// <summary>Whether it is a model of failure, whose arguments are rates and times.</summary>
    public bool IsOfTime { get; init; }
}

/// <summary>The functions and random deviates of the Open-PSA format, by their tags.</summary>
internal static class OpenPsaFunctions
{
    private const int Any = int.MaxValue;

    public static readonly Dictionary<string, OpenPsaFunction> ByTag = new()
    {
        ["pi"] = new(0, 0, _ => Math.PI),
        ["neg"] = OfOne(x => -x),
        ["add"] = Chained((left, right) => left + right),
        ["sub"] = Chained((left, right) => left - right),
        ["mul"] = Chained((left, right) => left * right),
        ["div"] = Chained((left, right) => left / right),
        ["min"] = Chained(Math.Min),
        ["max"] = Chained(Math.Max),
        ["mean"] = new(1, Any, x => x.ToArray().Average()),
        ["pow"] = new(2, 2, x => Math.Pow(x[0], x[1])),
        ["mod"] = new(2, 2, x => Math.Truncate(x[0]) % Math.Truncate(x[1])),
        ["abs"] = OfOne(Math.Abs),
        ["exp"] = OfOne(Math.Exp),
        ["log"] = OfOne(Math.Log),
        ["log10"] = OfOne(Math.Log10),
        ["sqrt"] = OfOne(Math.Sqrt),
        ["ceil"] = OfOne(Math.Ceiling),
        ["floor"] = OfOne(Math.Floor),
        ["sin"] = OfOne(Math.Sin),
        ["cos"] = OfOne(Math.Cos),
        ["tan"] = OfOne(Math.Tan),
        ["exponential"] = new(2, 2, x => Unavailability.Exponential(rate: x[0], time: x[1]))
        {
            IsOfTime = true,
        },
        ["GLM"] = new(4, 4, x =>
            Unavailability.Repairable(onDemand: x[0], rate: x[1], repairRate: x[2], time: x[3])
        )
        {
            IsOfTime = true,
        },
        ["Weibull"] = new(4, 4, x =>
            Unavailability.Weibull(scale: x[0], shape: x[1], shift: x[2], time: x[3])
        )
        {
            IsOfTime = true,
        },
        ["periodic-test"] = new(4, 5, PeriodicTest) { IsOfTime = true },
    };

    public static readonly string[] Deviates =
    [
        "uniform-deviate",
        "normal-deviate",
        "lognormal-deviate",
        "gamma-deviate",
        "beta-deviate",
        "histogram",
    ];

    /// <summary>
    /// A histogram's arguments are its lower limit, and then the upper limit and the weight of each bin.
    /// </summary>
    public static Distribution Deviate(string tag, double[] arguments) =>
        (tag, arguments) switch
        {
            ("uniform-deviate", [var min, var max]) => new Uniform(min, max),
            ("normal-deviate", [var mean, var sd]) => new Normal(mean, sd),
            ("lognormal-deviate", [var mu, var sigma]) => Lognormal.FromMuAndSigma(mu, sigma),
            ("lognormal-deviate", [var mean, var errorFactor, var level]) => WithErrorFactor(
                mean,
                errorFactor,
                level
            ),
            ("gamma-deviate", [var shape, var scale]) => new Gamma(shape, scale),
            ("beta-deviate", [var alpha, var beta]) => new Beta(alpha, beta),
            ("histogram", [var lower, .. var bins]) when bins.Length % 2 == 0 => new Histogram(
                [lower, .. bins.Chunk(2).Select(bin => bin[0])],
                bins.Chunk(2).Select(bin => bin[1])
            ),
            _ => throw new InvalidInputException(
                $"<{tag}> has {Wording.Count(arguments.Length, "argument")}. "
                    + "Give two; or a lognormal's mean, error factor and level; "
                    + "or a histogram's lower limit and bins."
            ),
        };

    /// <summary>The error factor is the quantile at the level, over the median.</summary>
    private static Lognormal WithErrorFactor(double mean, double errorFactor, double level)
    {
        if (mean <= 0 || errorFactor <= 1 || level is <= 0.5 or >= 1)
        {
            throw new InvalidInputException(
                $"the lognormal has the mean {Wording.Exact(mean)}, "
                    + $"the error factor {Wording.Exact(errorFactor)} and the level "
                    + $"{Wording.Exact(level)}. "
                    + "Give a mean above 0, a factor above 1, and a level such as 0.95."
            );
        }

        double sigma = Math.Log(errorFactor) / StandardNormal.Quantile(level);
        return Lognormal.FromMuAndSigma(Math.Log(mean) - sigma * sigma / 2, sigma);
    }

    /// <summary>With four arguments, repair takes no time.</summary>
    private static double PeriodicTest(ReadOnlySpan<double> x)
    {
        double repairRate = x.Length == 5 ? x[1] : double.PositiveInfinity;
        return Unavailability.Tested(rate: x[0], repairRate, interval: x[^3], firstTest: x[^2], time: x[^1]);
    }

    private static OpenPsaFunction OfOne(Func<double, double> function) => new(1, 1, x => function(x[0]));

    private static OpenPsaFunction Chained(Func<double, double, double> operation) => new(1, Any, x =>
        {
            double result = x[0];
            foreach (double next in x[1..])
            {
                result = operation(result, next);
            }

            return result;
        });
}
