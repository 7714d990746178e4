namespace RailRisk;

/// <summary>Estimates one family's parameters. Where it cannot, it refuses with the reason.</summary>
internal sealed record Estimation(FamilyForm Form, FitOptions Options)
{
    private const double Step = 1e-3;

    public static InvalidInputException NotConverged() =>
        new("the search did not converge: the data do not settle its parameters");

    public Distribution Distribution(Placement at) =>
        Options.Truncates ? Form.Create(at).Truncate(Options.Min, Options.Max) : Form.Create(at);

    /// <summary>The estimate, searched from a known placement near it if there is one.</summary>
    public Placement Estimate(Observations data, Placement? near = null)
    {
        RequireFittable(data);
        if (Options.Method == FitMethod.ProbabilityPaper)
        {
            return OnPaper(data);
        }

        if (Options.Method == FitMethod.LeastSquares)
        {
            Bin[] bins = [.. data.Bins];
            return Minimise(
                at => BinErrors(Distribution(at), bins).Sum(Elementary.Square) * bins.Length,
                near ?? Start(data)
            );
        }

        return data.Kind == ObservationKind.Exact && !Options.Truncates
            ? Form.FromPoints(data.Points)
            : Minimise(at => -LogLikelihood(Distribution(at), data) / data.Count, near ?? Start(data));
    }

    /// <summary>Null for simulated data that the family cannot fit.</summary>
    public Placement? TryEstimate(Observations data, Placement near)
    {
        try
        {
            return Estimate(data, near);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>The inverse of the observed information, for steps from the estimate.</summary>
    public Symmetric2 Covariance(Observations data, Placement estimate) =>
        Derivatives(at => -LogLikelihood(Distribution(at), data), estimate).Hessian.Inverse;

    public static double LogLikelihood(Distribution distribution, Observations data)
    {
        double sum =
            data.Points.Count > 0 ? data.Points.Total * data.Points.Average(distribution.LogDensity) : 0;
        return sum
            + data.Ranges.Sum(range =>
                range.Count > 0
                    ? range.Count * Math.Log(distribution.ProbabilityBetween(range.Lower, range.Upper))
                    : 0
            );
    }

    /// <summary>The fitted minus the observed share of each bin.</summary>
    public static IEnumerable<double> BinErrors(Distribution distribution, IReadOnlyList<Bin> bins)
    {
        double total = bins.Sum(bin => bin.Count);
        return bins.Select(bin => distribution.ProbabilityBetween(bin.Lower, bin.Upper) - bin.Count / total);
    }

    private void RequireFittable(Observations data)
    {
        // An exponential distribution alone has a finite, positive density at zero.
        double least = data.Points.Count > 0 ? data.Points.Values[0] : 1;
        if (
            Form.IsPositive
            && (
                least < 0
                || (least == 0 && Form.HasSpread)
                || data.Ranges.Any(range => range.Count > 0 && range.Upper <= 0)
            )
        )
        {
            throw new InvalidInputException(
                "it takes only values above 0, and the data have some that are not"
            );
        }

        int ranges = data.Ranges.Count(range => range.Count > 0);
        if (
            data.Points.Count < Form.Parameters.Length
            && data.Points.Count + ranges <= Form.Parameters.Length
        )
        {
            throw new InvalidInputException(
                $"the data have too few different values or filled bins for {Wording.Count(Form.Parameters.Length, "parameter")}"
            );
        }
    }

    /// <summary>Each range stands in as one value. That would bias an estimate, but it is near enough to start from.</summary>
    private Placement Start(Observations data)
    {
        double[] limits =
        [
            .. data
                .Ranges.SelectMany(range => new[] { range.Lower, range.Upper })
                .Concat(data.Points.Values)
                .Where(double.IsFinite)
                .DefaultIfEmpty(0),
        ];
        double beyond = Math.Max((limits.Max() - limits.Min()) / 10, 1e-9 * Math.Abs(limits[0]));
        double floor = Form.IsPositive ? 0 : double.NegativeInfinity;
        double Middle(Bin range) =>
            (
                Math.Max(double.IsFinite(range.Lower) ? range.Lower : range.Upper - beyond, floor)
                + (double.IsFinite(range.Upper) ? range.Upper : Math.Max(range.Lower, floor) + beyond)
            ) / 2;
        return Form.FromPoints(
            data.Ranges.Count == 0
                ? data.Points
                : Points.Of([
                    .. data.Points.Values.Zip(data.Points.Weights),
                    .. data.Ranges.Select(range => (Middle(range), range.Count)),
                ])
        );
    }

    /// <summary>Regresses the values on the paper's scale.</summary>
    private Placement OnPaper(Observations data)
    {
        Func<double, double> paper = Options.Truncates
            ? throw new InvalidInputException(
                "a truncated distribution is no straight line on probability paper"
            )
            : Form.Paper
                ?? throw new InvalidInputException(
                    "it has no probability paper, because the scale would depend on its shape"
                );
        var points = ObservedShares
            .PlottingPositions(data)
            .Where(point => point.Value > 0 || !Form.IsPositive)
            .Select(point =>
                (
                    Scale: paper(point.Share),
                    Value: Form.IsPositive ? Math.Log(point.Value) : point.Value,
                    point.Weight
                )
            )
            .ToArray();
        double total = points.Sum(point => point.Weight);
        double scale = points.Sum(point => point.Weight * point.Scale) / total;
        double value = points.Sum(point => point.Weight * point.Value) / total;
        double slope = Form.HasSpread
            ? points.Sum(point => point.Weight * (point.Scale - scale) * (point.Value - value))
                / points.Sum(point => point.Weight * Elementary.Square(point.Scale - scale))
            : 1;
        return slope > 0 && total > 0
            ? new(value - slope * scale, slope)
            : throw new InvalidInputException("the data give too few points for a line");
    }

    /// <summary>Newton's method with a line search. MathNet's optimisers do not tell a flat ridge from a minimum.</summary>
    private Placement Minimise(Func<Placement, double> objective, Placement at)
    {
        double Cost(Placement trial)
        {
            try
            {
                return objective(trial) is var cost && double.IsFinite(cost) ? cost : double.PositiveInfinity;
            }
            catch (InvalidInputException)
            {
                return double.PositiveInfinity;
            }
        }

        // A far outlier can have no probability at all at the start.
        for (int widening = 0; widening < 12 && double.IsInfinity(Cost(at)); widening++)
        {
            at = Form.HasSpread ? at.Moved(0, 0.7) : at.Moved(0.7, 0);
        }

        for (int round = 0; round < 100; round++)
        {
            var (cost, slope, hessian) = Derivatives(Cost, at);
            if (!double.IsFinite(hessian.Determinant))
            {
                break;
            }

            double lift = hessian.LeastEigenvalue > 1e-7 ? 0 : 1e-3 - 2 * hessian.LeastEigenvalue;
            var (first, second) = new Symmetric2(
                hessian.First + lift,
                hessian.Cross,
                hessian.Second + lift
            ).Inverse.Times(-slope.First, -slope.Second);
            double size = double.Hypot(first, second);
            double share = 1 / Math.Max(size, 1);
            if (lift == 0 && size < 1e-4)
            {
                return at.Moved(first, second);
            }

            while (share * size > 1e-9 && !(Cost(at.Moved(share * first, share * second)) < cost))
            {
                share /= 2;
            }

            at = share * size > 1e-9 ? at.Moved(share * first, share * second) : throw NotConverged();
        }

        throw NotConverged();
    }

    private (double Value, (double First, double Second) Slope, Symmetric2 Hessian) Derivatives(
        Func<Placement, double> function,
        Placement at
    )
    {
        double Value(int first, int second) => function(at.Moved(first * Step, second * Step));
        double centre = Value(0, 0);
        double right = Value(1, 0);
        double left = Value(-1, 0);
        double curve = (right + left - 2 * centre) / (Step * Step);
        if (!Form.HasSpread)
        {
            return (centre, ((right - left) / (2 * Step), 0), new(curve, 0, 1));
        }

        double up = Value(0, 1);
        double down = Value(0, -1);
        double cross =
            (Value(1, 1) + Value(-1, -1) + 2 * centre - right - left - up - down) / (2 * Step * Step);
        return (
            centre,
            ((right - left) / (2 * Step), (up - down) / (2 * Step)),
            new(curve, cross, (up + down - 2 * centre) / (Step * Step))
        );
    }
}
