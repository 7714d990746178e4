using System.Collections.Concurrent;

namespace RailRisk;

/// <summary>
/// The resistance of the heated section less the moment. Each depth keeps the strength of its highest
/// temperature. Conduction is solved once for each step of severity, and samples are interpolated between
/// those.
/// </summary>
internal sealed record LiningFunction(LiningStudy Study)
    : ModelFunction(new FrozenList<Output>([new("Resistance minus moment", "kNm/m")]))
{
    public const double MostSevere = 3;

    private const double SeverityStep = 0.1;

    private readonly Lazy<Conduction> conduction = new(Study.Concrete.NewConduction);
    private readonly ConcurrentDictionary<int, Lazy<Damage>> bySeverity = [];

    /// <summary>The model's inputs, in the order of <see cref="LiningStudy.ToModel"/>.</summary>
    private enum Column
    {
        Cover,
        BarStrength,
        ConcreteStrength,
        Moment,
        Thrust,
        FireSeverity,
        ModelFactor,
    }

    public override IEnumerable<Warning> Warnings =>
        DamageAt((int)Math.Round(Study.FireSeverity.Nominal / SeverityStep)).Wall.CodedWarnings;

    public override void Evaluate(Block block)
    {
        Span<double> margins = block.Output(0);
        for (int row = 0; row < block.Count; row++)
        {
            margins[row] = Margin(block, row);
        }
    }

    /// <summary>In kNm per m. The section is checked both ways, and the weaker counts.</summary>
    private double Margin(Block block, int row)
    {
        const double KilopascalsPerMegapascal = 1000;
        double Value(Column column) => block.Value((int)column, row);

        double barDepth = Math.Clamp(Value(Column.Cover) + Study.BarDiameter / 2, 0, Study.Thickness / 2);
        double barArea = Math.PI / 4 * Study.BarDiameter * Study.BarDiameter / Study.BarSpacing;
        double coldBarForce = KilopascalsPerMegapascal * Value(Column.BarStrength) * barArea;
        double concreteStrength = KilopascalsPerMegapascal * Value(Column.ConcreteStrength);
        var (barTemperature, lostDepth) = Heating(Value(Column.FireSeverity), barDepth);
        var section = new HeatedSection(
            Study.Thickness,
            barDepth,
            lostDepth,
            concreteStrength,
            Value(Column.Thrust)
        );

        double hotBarForce = coldBarForce * Study.Concrete.BarStrengthLeft(barTemperature);
        double hotFaceInTension = section.Resistance(hotBarForce, lostOnCompressedSide: 0);
        double hotFaceInCompression = section.Resistance(coldBarForce, lostOnCompressedSide: lostDepth);
        double resistance = Value(Column.ModelFactor) * Math.Min(hotFaceInTension, hotFaceInCompression);
        return resistance - Math.Abs(Value(Column.Moment));
    }

    /// <summary>
    /// The bars' highest temperature, in °C, and the lost depth, in m, from the four nearest steps of
    /// severity.
    /// </summary>
    private (double BarTemperature, double LostDepth) Heating(double severity, double barDepth)
    {
        double inSteps = Math.Clamp(severity, 0, MostSevere) / SeverityStep;
        int firstStep = Math.Max((int)inSteps - 1, 0);
        Span<double> barTemperatures = stackalloc double[4];
        Span<double> lostDepths = stackalloc double[4];
        for (int step = 0; step < 4; step++)
        {
            var (wall, lostDepth) = DamageAt(firstStep + step);
            double barNode = barDepth / Study.Thickness * (wall.Peaks.Length - 1);
            barTemperatures[step] = Cubic(wall.Peaks, barNode);
            lostDepths[step] = lostDepth;
        }

        double position = inSteps - firstStep;
        return (Cubic(barTemperatures, position), Math.Max(Cubic(lostDepths, position), 0));
    }

    /// <summary>
    /// Lagrange's cubic through the four values around a position. Straight lines would give FORM corners to
    /// catch on.
    /// </summary>
    private static double Cubic(ReadOnlySpan<double> values, double position)
    {
        int first = Math.Clamp((int)position - 1, 0, values.Length - 4);
        ReadOnlySpan<double> y = values[first..];
        double t = position - first;
        double fromFirstTwo = (t - 2) * (t - 3) * (3 * t * y[1] - (t - 1) * y[0]);
        double fromLastTwo = t * (t - 1) * ((t - 2) * y[3] - 3 * (t - 3) * y[2]);
        return (fromFirstTwo + fromLastTwo) / 6;
    }

    private Damage DamageAt(int step) =>
        bySeverity
            .GetOrAdd(step, static (key, self) => new(() => self.Solve(key * SeverityStep)), this)
            .Value;

    private Damage Solve(double severity)
    {
        WallTemperatures wall = conduction.Value.Solve(
            Study.Fire.Scaled(severity),
            Study.Thickness,
            Conduction.UsualCell
        );

        // The share of the strength that is lost, integrated over the depth by the trapezoid rule.
        double[] losses = [.. wall.Peaks.Select(peak => 1 - Study.Concrete.ConcreteStrengthLeft(peak))];
        double lostCells = losses.Sum() - (losses[0] + losses[^1]) / 2;
        return new(wall, lostCells * Study.Thickness / (losses.Length - 1));
    }

    /// <summary>
    /// The lost depth is the thickness of sound concrete that the weakening amounts to, in m.
    /// </summary>
    private sealed record Damage(WallTemperatures Wall, double LostDepth);
}
