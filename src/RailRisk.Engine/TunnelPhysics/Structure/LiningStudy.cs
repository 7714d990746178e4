namespace RailRisk;

/// <summary>
/// A metre of reinforced concrete lining in a fire. It fails if its bending resistance, at its weakest, falls
/// below the moment. Spalling, restraint of thermal expansion, shear and redistribution of moments are left
/// out. Every default is assumed unless it says otherwise.
/// </summary>
public sealed record LiningStudy : IStudy
{
    /// <summary>The gas temperature at the lining.</summary>
    public required FireCurve Fire { get; init; }

    /// <summary>The materials.</summary>
    public Concrete Concrete { get; init; } = new();

    /// <summary>The thickness of the lining, in m.</summary>
    public double Thickness
    {
        get;
        init => field = Require.Positive(value, "The thickness");
    } = 0.4;

    /// <summary>The diameter of the bars, in m. Both faces have the same.</summary>
    public double BarDiameter
    {
        get;
        init => field = Require.Positive(value, "The bar diameter");
    } = 0.02;

    /// <summary>From the centre of one bar to the next, in m.</summary>
    public double BarSpacing
    {
        get;
        init => field = Require.Positive(value, "The bar spacing");
    } = 0.15;

    /// <summary>From the hot face to the surface of the bars, in m.</summary>
    public Distribution Cover { get; init; } = Lognormal.FromMeanAndSd(0.05, 0.008);

    /// <summary>
    /// The bars' yield strength when cold, in MPa. Published: the JCSS model code's nominal 500 plus two sd
    /// of 30.
    /// </summary>
    public Distribution BarStrength { get; init; } = new Normal(560, 30);

    /// <summary>The concrete's compressive strength when cold, in MPa.</summary>
    public Distribution ConcreteStrength { get; init; } = Lognormal.FromMeanAndSd(38, 5.7);

    /// <summary>
    /// The bending moment, in kNm per m. It is checked both ways: with the hot face in tension, and in
    /// compression.
    /// </summary>
    public Distribution Moment { get; init; } = Lognormal.FromMeanAndSd(200, 30);

    /// <summary>The compressive force along the ring, in kN per m.</summary>
    public Distribution Thrust { get; init; } = Lognormal.FromMeanAndSd(400, 60);

    /// <summary>A factor on the rise of the gas temperature, up to 3.</summary>
    public Distribution FireSeverity { get; init; } = new Normal(1, 0.1).Truncate(0.5, 1.5);

    /// <summary>A factor on the resistance, for what the section model misses.</summary>
    public Distribution ModelFactor { get; init; } = Lognormal.FromMeanAndSd(1, 0.07);

    /// <summary>The study as a general model, whose margin is resistance minus moment in kNm per m.</summary>
    public Model ToModel()
    {
        if (
            Cover.Median + BarDiameter >= Thickness / 2
            || FireSeverity.UpperTail(LiningFunction.MostSevere) > 1e-9
        )
        {
            throw new InvalidInputException(
                $"The cover is {Cover} and the fire severity is {FireSeverity}. "
                    + "Give a cover in m that keeps the bars in the near half of the lining, "
                    + "and a severity of at most 3."
            );
        }

        static Input Named(
            string property,
            string name,
            Distribution value,
            string unit,
            PhysicalRange range = PhysicalRange.NotNegative
        ) => new(name, value, unit) { Property = property, Range = range };
        return new(
            [
                Named(nameof(Cover), "Cover", Cover, "m"),
                Named(nameof(BarStrength), "Bar strength", BarStrength, "MPa"),
                Named(
                    nameof(ConcreteStrength),
                    "Concrete strength",
                    ConcreteStrength,
                    "MPa",
                    PhysicalRange.Positive
                ),
                Named(nameof(Moment), "Moment", Moment, "kNm/m", PhysicalRange.Any),
                Named(nameof(Thrust), "Thrust", Thrust, "kN/m"),
                Named(nameof(FireSeverity), "Fire severity", FireSeverity, ""),
                Named(nameof(ModelFactor), "Model factor", ModelFactor, ""),
            ],
            new LiningFunction(this) { FailureName = "Failure probability given the fire" },
            []
        );
    }
}
