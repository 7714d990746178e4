namespace RailRisk;

/// <summary>All that fitting needs to know of one family.</summary>
/// <param name="IsPositive">Whether its placement is that of the logarithms.</param>
/// <param name="Create">The distribution at a placement.</param>
/// <param name="FromPoints">Maximum likelihood for exact values with no truncation.</param>
/// <param name="Parameters">One or two.</param>
/// <param name="Paper">
/// The scale of its probability paper, as a function of the share below; null if it has none.
/// </param>
internal sealed record FamilyForm(
    bool IsPositive,
    Func<Placement, Distribution> Create,
    Func<Points, Placement> FromPoints,
    FamilyForm.Parameter[] Parameters,
    Func<double, double>? Paper
)
{
    private static readonly Parameter[] ShapeAndScale =
    [
        new("shape", at => 1 / at.Spread),
        new("scale", at => Math.Exp(at.Centre)),
    ];

    private static readonly Dictionary<Family, FamilyForm> All = new()
    {
        [Family.Normal] = new(
            IsPositive: false,
            Create: at => new Normal(at.Centre, at.Spread),
            FromPoints: ExactEstimates.Normal,
            Parameters: [new("mean", at => at.Centre, IsPositive: false), new("sd", at => at.Spread)],
            Paper: StandardNormal.Quantile
        ),
        [Family.Lognormal] = new(
            IsPositive: true,
            Create: at => Lognormal.FromMuAndSigma(at.Centre, at.Spread),
            FromPoints: points => ExactEstimates.Normal(points.Map(Math.Log)),
            Parameters: [new("mu", at => at.Centre, IsPositive: false), new("sigma", at => at.Spread)],
            Paper: StandardNormal.Quantile
        ),
        [Family.Weibull] = new(
            IsPositive: true,
            Create: at => new Weibull(1 / at.Spread, Math.Exp(at.Centre)),
            FromPoints: ExactEstimates.Weibull,
            Parameters: ShapeAndScale,
            Paper: LogHazard
        ),
        [Family.Gamma] = new(
            IsPositive: true,
            Create: at => Gamma.FromMeanAndSd(Math.Exp(at.Centre), Math.Exp(at.Centre) * at.Spread),
            FromPoints: ExactEstimates.Gamma,
            Parameters:
            [
                new("shape", at => 1 / (at.Spread * at.Spread)),
                new("scale", at => Math.Exp(at.Centre) * at.Spread * at.Spread),
            ],
            Paper: null
        ),
        [Family.Exponential] = new(
            IsPositive: true,
            Create: at => new Exponential(Math.Exp(at.Centre)),
            FromPoints: points => new(Math.Log(points.Average(value => value)), 1),
            Parameters: [new("mean", at => Math.Exp(at.Centre))],
            Paper: LogHazard
        ),
        [Family.Gumbel] = new(
            IsPositive: false,
            Create: at => new Gumbel(at.Centre, at.Spread),
            FromPoints: ExactEstimates.Gumbel,
            Parameters: [new("location", at => at.Centre, IsPositive: false), new("scale", at => at.Spread)],
            Paper: share => -Math.Log(-Math.Log(share))
        ),
        [Family.LogLogistic] = new(
            IsPositive: true,
            Create: at => new LogLogistic(1 / at.Spread, Math.Exp(at.Centre)),
            FromPoints: points => ExactEstimates.Logistic(points.Map(Math.Log)),
            Parameters: ShapeAndScale,
            Paper: share => Math.Log(share / (1 - share))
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

    /// <summary>ln(-ln(1 - F)).</summary>
    private static double LogHazard(double share) => Math.Log(-Elementary.Log1p(-share));

    /// <summary>A parameter's name in a study file, and its value at a placement.</summary>
    internal sealed record Parameter(string Name, Func<Placement, double> Value, bool IsPositive = true);
}
