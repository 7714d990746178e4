using System.Collections.Concurrent;

namespace RailRisk;

/// <summary>
/// The resistance of the heated section, with a rectangular stress block. Each depth keeps the strength of its highest temperature.
/// Conduction is solved once for each step of severity, and samples are interpolated between those.
/// </summary>
internal sealed record LiningFunction(LiningStudy Study)
    : ModelFunction(new FrozenList<Output>([new("Resistance minus moment", "kNm/m")]))
{
    public const double MostSevere = 3;

    private const double SeverityStep = 0.1;

    private readonly Lazy<Conduction> conduction = new(() =>
        new(Study.Concrete.Conductivity, Study.Concrete.HeatCapacity, Conduction.ConcreteEmissivity)
    );
    private readonly ConcurrentDictionary<int, Lazy<Damage>> bySeverity = [];

    public override IEnumerable<string> Warnings =>
        At((int)Math.Round(Study.FireSeverity.Nominal / SeverityStep)).Wall.Warnings;

    public override void Evaluate(Block block)
    {
        double half = Study.Thickness / 2;
        double barArea = Math.PI / 4 * Study.BarDiameter * Study.BarDiameter / Study.BarSpacing;
        Span<double> barTemperatures = stackalloc double[4];
        Span<double> lostDepths = stackalloc double[4];
        Span<double> margins = block.Output(0);
        for (int row = 0; row < block.Count; row++)
        {
            double barDepth = Math.Clamp(block.Value(0, row) + Study.BarDiameter / 2, 0, half);
            double coldForce = 1000 * block.Value(1, row) * barArea;
            double strength = 1000 * block.Value(2, row);
            double thrust = block.Value(4, row);
            double severity = Math.Clamp(block.Value(5, row), 0, MostSevere) / SeverityStep;
            int first = Math.Max((int)severity - 1, 0);
            for (int i = 0; i < 4; i++)
            {
                Damage damage = At(first + i);
                barTemperatures[i] = Cubic(
                    damage.Wall.Peaks,
                    barDepth / Study.Thickness * (damage.Wall.Peaks.Length - 1)
                );
                lostDepths[i] = damage.LostDepth;
            }

            // Moments about the middle, in kNm per m. The compressed zone has to fit in what is left of the section.
            double lost = Math.Max(Cubic(lostDepths, severity - first), 0);
            double Resistance(double barForce, double lostOnCompressedSide) =>
                (barForce + thrust) / strength is var zone && zone < Study.Thickness - lost
                    ? barForce * (half - barDepth)
                        + (barForce + thrust) * (half - lostOnCompressedSide - zone / 2)
                    : -strength * (zone - Study.Thickness + lost) * half;
            double hotInTension = Resistance(
                coldForce * Study.Concrete.BarStrengthLeft(Cubic(barTemperatures, severity - first)),
                0
            );
            double hotInCompression = Resistance(coldForce, lost);
            margins[row] =
                block.Value(6, row) * Math.Min(hotInTension, hotInCompression)
                - Math.Abs(block.Value(3, row));
        }
    }

    /// <summary>The cubic through the four values around a position. Straight lines would give FORM corners to catch on.</summary>
    private static double Cubic(ReadOnlySpan<double> values, double position)
    {
        int first = Math.Clamp((int)position - 1, 0, values.Length - 4);
        double t = position - first;
        return (
                (t - 2) * (t - 3) * (3 * t * values[first + 1] - (t - 1) * values[first])
                + t * (t - 1) * ((t - 2) * values[first + 3] - 3 * (t - 3) * values[first + 2])
            ) / 6;
    }

    private Damage At(int step) =>
        bySeverity
            .GetOrAdd(step, static (key, self) => new(() => self.Solve(key * SeverityStep)), this)
            .Value;

    private Damage Solve(double severity)
    {
        FireCurve fire = Study.Fire;
        FireCurve scaled = new(fire.Name, fire.Duration / 60, fire.Convection, minutes =>
            Air.UsualCelsius + severity * (fire.Temperature(60 * minutes) - Air.UsualCelsius)
        )
        {
            Warnings = fire.Warnings,
        };
        WallTemperatures wall = conduction.Value.Solve(scaled, Study.Thickness, Conduction.UsualCell);
        double[] losses = [.. wall.Peaks.Select(peak => 1 - Study.Concrete.ConcreteStrengthLeft(peak))];
        return new(
            wall,
            (losses.Sum() - (losses[0] + losses[^1]) / 2) * Study.Thickness / (losses.Length - 1)
        );
    }

    /// <summary>The lost depth is the thickness of sound concrete that the weakening amounts to, in m.</summary>
    private sealed record Damage(WallTemperatures Wall, double LostDepth);
}
