namespace RailRisk;

/// <summary>Smoke in a bore, as bands of ever darker shade between round values of one quantity.</summary>
internal sealed class SmokeBands
{
    private const int Pen = 1;

    private static readonly double[] Opacities = [0.12, 0.3, 0.52, 0.8];

    private readonly SmokeQuantity quantity;
    private readonly double clean;

    /// <summary>Rising differences from clean air.</summary>
    private readonly double[] thresholds;

    private SmokeBands(SmokeQuantity quantity, double clean, double[] thresholds)
    {
        this.quantity = quantity;
        this.clean = clean;
        this.thresholds = thresholds;
    }

    /// <summary>The conditions at a position in m and a height above the floor in m.</summary>
    public delegate Conditions Reader(double position, double height);

    /// <summary>Oxygen is shaded where it is low.</summary>
    private int Sign => quantity == SmokeQuantity.Oxygen ? -1 : 1;

    /// <summary>
    /// Bands that reach the most of a whole fire, each about three times the one before. So they are the same
    /// at every time.
    /// </summary>
    /// <param name="overFire">The conditions under the crown above the fire, at a time in s.</param>
    /// <param name="duration">In s.</param>
    /// <param name="quantity">What to shade.</param>
    /// <param name="celsius">Of clean air.</param>
    public static SmokeBands For(
        Func<double, Conditions> overFire,
        double duration,
        SmokeQuantity quantity,
        double celsius
    )
    {
        double clean = SmokeMap.Value(new() { Temperature = celsius }, quantity);
        double most = Steps
            .Even(0, duration, 61)
            .Max(time => Math.Abs(SmokeMap.Value(overFire(time), quantity) - clean));
        if (!(most > 1e-3))
        {
            return new(quantity, clean, []);
        }

        // The series 1, 3, 10, 30 and so on, counted in half decades.
        int top = (int)Math.Floor(2 * Math.Log10(0.75 * most));
        static double Round(int halfDecades) =>
            Math.Pow(10, Math.Floor(halfDecades / 2.0)) * (halfDecades % 2 == 0 ? 1 : 3);
        return new(
            quantity,
            clean,
            [.. Enumerable.Range(top - Opacities.Length + 1, Opacities.Length).Select(Round)]
        );
    }

    public IEnumerable<Curve> Draw(BoreSketch sketch, Reader read, bool inLegend)
    {
        double[] x = sketch.Positions;
        double[] Edge(double threshold) =>
            Array.ConvertAll(x, position =>
                sketch.Level(position, Underside(sketch, read, position, threshold))
            );
        double[][] edges = [.. thresholds.Select(Edge), Array.ConvertAll(x, sketch.Crown)];
        return thresholds.Select(
            (threshold, band) =>
                new Curve(
                    Label(threshold),
                    [.. x, .. x.Reverse()],
                    [.. edges[band], .. edges[band + 1].Reverse()]
                )
                {
                    Style = CurveStyle.Zone,
                    Pen = Pen,
                    Opacity = Opacities[band],
                    Grey = 0.7 * Opacities[band],
                    InLegend = inLegend,
                }
        );
    }

    /// <summary>
    /// The height in m above which the smoke passes a threshold; that of the crown if it never does.
    /// </summary>
    private double Underside(BoreSketch sketch, Reader read, double position, double threshold)
    {
        bool IsClearer(double height) =>
            Sign * (SmokeMap.Value(read(position, height), quantity) - clean) < threshold;
        double crown = sketch.Height(position);
        if (!IsClearer(0))
        {
            return 0;
        }

        return IsClearer(crown) ? crown : Roots.Boundary(IsClearer, 0, crown, halvings: 8);
    }

    private string Label(double threshold) =>
        $"{(Sign > 0 ? ">" : "<")} {Wording.Rounded(clean + Sign * threshold)} {SmokeMap.Unit(quantity)}";
}
