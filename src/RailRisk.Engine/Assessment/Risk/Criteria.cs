namespace RailRisk;

/// <summary>
/// Published criteria. Each says where it comes from, and whether that text was seen. Check the one that
/// binds you.
/// </summary>
public static class Criteria
{
    /// <summary>
    /// Hong Kong: ALARP from 1e-5/N to 1e-3/N a year, and no accident with more than 1,000 deaths. Not
    /// checked against the original.
    /// </summary>
    public static FnCriterion HongKong { get; } =
        new("Hong Kong", [new(1, 1e-3, UpTo: 1000), new(1001, 1e-9, Slope: 0)], [new(1, 1e-5, UpTo: 1000)])
        {
            Source =
                "Environmental Protection Department, Technical Memorandum, Annex 4. "
                + "Its figure was not seen. "
                + "That the cut-off at 1,000 deaths ends at 1e-9 a year is assumed.",
        };

    /// <summary>
    /// Korean road tunnels: ALARP from 1e-6 to 1e-4 a year at N = 10. The slope of -1 is not checked against
    /// the original.
    /// </summary>
    public static FnCriterion KoreanRoad { get; } =
        new("Korea, road tunnels", [new(1, 1e-3)], [new(1, 1e-5)])
        {
            Source =
                "Guideline on road tunnel safety facilities, 9.3(2), as in force to 2023. "
                + "The values at N = 10 are from its text; "
                + "the slope is from a figure that was not seen.",
        };

    /// <summary>
    /// The United Kingdom: 50 or more deaths at 2e-4 a year is intolerable. It is one point, with no slope
    /// and no acceptable zone.
    /// </summary>
    public static FnCriterion R2P2 { get; } =
        new("UK R2P2", [new(50, 2e-4, UpTo: 50)])
        {
            Source =
                "Health and Safety Executive, Reducing Risks, Protecting People, paragraph 136, "
                + "as quoted by others.",
            HasNoAcceptableZone = true,
        };

    /// <summary>Dutch road tunnels: 0.1/N² per km of tube a year, from N = 10.</summary>
    /// <param name="tubeLength">In m.</param>
    public static FnCriterion Dutch(double tubeLength) =>
        new(
            $"Netherlands, {Wording.Rounded(tubeLength / 1000)} km of road tunnel",
            [new(10, 1e-3 * Require.Positive(tubeLength) / 1000, Slope: -2)]
        )
        {
            Source = "Wet aanvullende regels veiligheid wegtunnels, article 6.",
            IsChecked = true,
        };

    /// <summary>Sweden: a major accident at most once in 100 years.</summary>
    /// <param name="majorDeaths">
    /// The deaths that make an accident major. The source gives no number, so 1 is assumed.
    /// </param>
    public static FnCriterion Sweden(double majorDeaths = 1) =>
        new("Sweden", [new(majorDeaths, 0.01, UpTo: majorDeaths)])
        {
            Source = "As Kwak, Wang and Hong report it. The deaths that make an accident major are assumed.",
            HasNoAcceptableZone = true,
        };

    /// <summary>
    /// Minimum endogenous mortality: one system may add 1e-5 a year to a person's risk of death. Deaths in an
    /// accident of N above 100 weigh N/100.
    /// </summary>
    /// <param name="people">How many share the risk equally; see <see cref="Risk.IndividualRisk"/>.</param>
    public static RiskCriterion Mem(double people) =>
        new FigureCriterion(
            "MEM",
            risk => (risk.RiskIndex + Aversion(risk.Curve)) / Require.Positive(people),
            1e-5
        )
        {
            Source =
                "EN 50126, as described by others: 5 % of 2e-4 a year. "
                + "The aversion from 100 deaths is not checked.",
        };

    /// <summary>
    /// The United Kingdom's limits for a member of the public: ALARP from 1e-6 to 1e-4 a year.
    /// </summary>
    /// <param name="people">How many share the risk equally; see <see cref="Risk.IndividualRisk"/>.</param>
    public static RiskCriterion R2P2Individual(double people) =>
        new FigureCriterion("UK R2P2, individual", risk => risk.IndividualRisk(people), 1e-4, 1e-6)
        {
            Source = "Health and Safety Executive, Reducing Risks, Protecting People, as quoted by others.",
        };

    /// <summary>Globally at least as good: a risk index no higher than that of a reference system.</summary>
    public static RiskCriterion Gamab(Risk reference) =>
        new FigureCriterion("GAMAB", risk => risk.RiskIndex, reference.RiskIndex)
        {
            Source =
                "The French principle, as Kwak, Wang and Hong report it. "
                + "Comparing risk indices is our reading of it.",
        };

    /// <summary>
    /// The yearly mean of N (N/100 - 1) over accidents above 100 deaths, summed step by step of the curve.
    /// </summary>
    private static double Aversion(FnCurve curve)
    {
        static double ExtraWeight(double deaths) => deaths * Math.Max(deaths / 100 - 1, 0);
        double sum = 0;
        foreach (var (before, point) in curve.Points.Zip(curve.Points.Skip(1)))
        {
            double frequency = curve.At((before.Deaths + point.Deaths) / 2);
            sum += frequency * (ExtraWeight(point.Deaths) - ExtraWeight(before.Deaths));
        }

        return sum;
    }
}
