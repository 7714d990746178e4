namespace RailRisk;

/// <summary>The centre and spread of a distribution: of the values, or for a positive family of their logarithms.</summary>
internal readonly record struct Placement(double Centre, double Spread)
{
    /// <summary>Steps are in units of the spread, so a search goes the same way in any unit.</summary>
    public Placement Moved(double alongCentre, double alongSpread) =>
        new(Centre + alongCentre * Spread, Spread * Math.Exp(alongSpread));
}

/// <summary>All that fitting needs to know of one family.</summary>
/// <param name="IsPositive">Whether its placement is that of the logarithms.</param>
/// <param name="Create">The distribution at a placement.</param>
/// <param name="FromPoints">Maximum likelihood for exact values with no truncation.</param>
/// <param name="Parameters">Each parameter's name in a study file, its value at a placement, and whether it must be positive.</param>
/// <param name="Paper">The scale of its probability paper, as a function of the share below; null if it has none.</param>
internal sealed record FamilyForm(
    bool IsPositive,
    Func<Placement, Distribution> Create,
    Func<Points, Placement> FromPoints,
    (string Name, Func<Placement, double> Value, bool IsPositive)[] Parameters,
    Func<double, double>? Paper
)
{
    private static readonly (string, Func<Placement, double>, bool)[] ShapeAndScale =
    [
        ("shape", at => 1 / at.Spread, true),
        ("scale", at => Math.Exp(at.Centre), true),
    ];

    private static readonly Dictionary<Family, FamilyForm> All = new()
    {
        [Family.Normal] = new(
            false,
            at => new Normal(at.Centre, at.Spread),
            ExactEstimates.Normal,
            [("mean", at => at.Centre, false), ("sd", at => at.Spread, true)],
            StandardNormal.Quantile
        ),
        [Family.Lognormal] = new(
            true,
            at => Lognormal.FromMuAndSigma(at.Centre, at.Spread),
            points => ExactEstimates.Normal(points.Map(Math.Log)),
            [("mu", at => at.Centre, false), ("sigma", at => at.Spread, true)],
            StandardNormal.Quantile
        ),
        [Family.Weibull] = new(
            true,
            at => new Weibull(1 / at.Spread, Math.Exp(at.Centre)),
            ExactEstimates.Weibull,
            ShapeAndScale,
            share => Math.Log(-Elementary.Log1p(-share))
        ),
        [Family.Gamma] = new(
            true,
            at => Gamma.FromMeanAndSd(Math.Exp(at.Centre), Math.Exp(at.Centre) * at.Spread),
            ExactEstimates.Gamma,
            [
                ("shape", at => 1 / (at.Spread * at.Spread), true),
                ("scale", at => Math.Exp(at.Centre) * at.Spread * at.Spread, true),
            ],
            null
        ),
        [Family.Exponential] = new(
            true,
            at => new Exponential(Math.Exp(at.Centre)),
            points => new(Math.Log(points.Average(value => value)), 1),
            [("mean", at => Math.Exp(at.Centre), true)],
            share => Math.Log(-Elementary.Log1p(-share))
        ),
        [Family.Gumbel] = new(
            false,
            at => new Gumbel(at.Centre, at.Spread),
            ExactEstimates.Gumbel,
            [("location", at => at.Centre, false), ("scale", at => at.Spread, true)],
            share => -Math.Log(-Math.Log(share))
        ),
        [Family.LogLogistic] = new(
            true,
            at => new LogLogistic(1 / at.Spread, Math.Exp(at.Centre)),
            points => ExactEstimates.Logistic(points.Map(Math.Log)),
            ShapeAndScale,
            share => Math.Log(share / (1 - share))
        ),
    };

    public bool HasSpread => Parameters.Length > 1;

    public static FamilyForm Of(Family family) =>
        All.GetValueOrDefault(family)
        ?? throw new InvalidInputException(
            $"There is no family {family}. Give one of {Wording.List(Enum.GetNames<Family>(), "or")}."
        );

    public static string NameOf(Family family) =>
        family is Family.Weibull or Family.Gumbel ? family.ToString() : Wording.Keyword(family);
}
