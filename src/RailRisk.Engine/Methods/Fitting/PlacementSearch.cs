namespace RailRisk;

/// <summary>
/// Newton's method with a line search. MathNet's optimisers do not tell a flat ridge from a minimum.
/// </summary>
/// <param name="objective">What is to be least.</param>
/// <param name="hasSpread">False for a family with one parameter.</param>
internal sealed class PlacementSearch(Func<Placement, double> objective, bool hasSpread)
{
    private const int MostRounds = 100;
    private const int MostWidenings = 12;
    private const double ConvergedStep = 1e-4;
    private const double ShortestStep = 1e-9;

    public Placement Minimum(Placement start)
    {
        Placement at = Widened(start);
        for (int round = 0; round < MostRounds; round++)
        {
            LocalShape shape = LocalShape.Of(Cost, at, hasSpread);
            Symmetric2 hessian = shape.Hessian;
            if (!double.IsFinite(hessian.Determinant))
            {
                break;
            }

            // Where the cost is not a bowl, lifting the diagonal makes the step go downhill.
            bool isBowl = hessian.LeastEigenvalue > 1e-7;
            double lift = isBowl ? 0 : 1e-3 - 2 * hessian.LeastEigenvalue;
            var lifted = new Symmetric2(hessian.First + lift, hessian.Cross, hessian.Second + lift);
            var (alongCentre, alongSpread) = lifted.Inverse.Times(-shape.CentreSlope, -shape.SpreadSlope);
            if (isBowl && double.Hypot(alongCentre, alongSpread) < ConvergedStep)
            {
                return at.Moved(alongCentre, alongSpread);
            }

            at = Downhill(at, shape.Value, alongCentre, alongSpread);
        }

        throw Estimation.NotConverged();
    }

    /// <summary>Infinite where the parameters are impossible.</summary>
    private double Cost(Placement trial)
    {
        try
        {
            double cost = objective(trial);
            return double.IsFinite(cost) ? cost : double.PositiveInfinity;
        }
        catch (InvalidInputException)
        {
            return double.PositiveInfinity;
        }
    }

    /// <summary>
    /// A far outlier can have no probability at all at the start. Each widening about doubles the scale.
    /// </summary>
    private Placement Widened(Placement at)
    {
        for (int widening = 0; widening < MostWidenings && double.IsInfinity(Cost(at)); widening++)
        {
            at = hasSpread ? at.Moved(0, 0.7) : at.Moved(0.7, 0);
        }

        return at;
    }

    /// <summary>Takes a step of at most 1, halved until it lowers the cost.</summary>
    private Placement Downhill(Placement from, double cost, double alongCentre, double alongSpread)
    {
        double length = double.Hypot(alongCentre, alongSpread);
        for (double share = 1 / Math.Max(length, 1); share * length > ShortestStep; share /= 2)
        {
            Placement trial = from.Moved(share * alongCentre, share * alongSpread);
            if (Cost(trial) < cost)
            {
                return trial;
            }
        }

        throw Estimation.NotConverged();
    }
}

/// <summary>A function's value, slopes and curvature at a placement, by central differences.</summary>
internal readonly record struct LocalShape(
    double Value,
    double CentreSlope,
    double SpreadSlope,
    Symmetric2 Hessian
)
{
    private const double Step = 1e-3;

    public static LocalShape Of(Func<Placement, double> function, Placement at, bool hasSpread)
    {
        double ValueAt(int alongCentre, int alongSpread) =>
            function(at.Moved(alongCentre * Step, alongSpread * Step));

        double here = ValueAt(0, 0);
        double right = ValueAt(1, 0);
        double left = ValueAt(-1, 0);
        double centreSlope = (right - left) / (2 * Step);
        double centreCurvature = (right + left - 2 * here) / (Step * Step);
        if (!hasSpread)
        {
            return new(here, centreSlope, SpreadSlope: 0, new(centreCurvature, 0, 1));
        }

        double up = ValueAt(0, 1);
        double down = ValueAt(0, -1);
        double spreadSlope = (up - down) / (2 * Step);
        double spreadCurvature = (up + down - 2 * here) / (Step * Step);
        double diagonal = ValueAt(1, 1) + ValueAt(-1, -1);
        double cross = (diagonal + 2 * here - right - left - up - down) / (2 * Step * Step);
        return new(here, centreSlope, spreadSlope, new(centreCurvature, cross, spreadCurvature));
    }
}
