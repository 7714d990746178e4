namespace RailRisk;

/// <summary>Estimates one family's parameters. Where it cannot, it refuses with the reason.</summary>
internal sealed record Estimation(FamilyForm Form, FitOptions Options)
{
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
            double SquaredErrors(Placement at) =>
                BinErrors(Distribution(at), bins).Sum(Elementary.Square) * bins.Length;
            return new PlacementSearch(SquaredErrors, Form.HasSpread).Minimum(near ?? Start(data));
        }

        if (data.Kind == ObservationKind.Exact && !Options.Truncates)
        {
            return Form.FromPoints(data.Points);
        }

        double MeanSurprise(Placement at) => -LogLikelihood(Distribution(at), data) / data.Count;
        return new PlacementSearch(MeanSurprise, Form.HasSpread).Minimum(near ?? Start(data));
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
        LocalShape.Of(at => -LogLikelihood(Distribution(at), data), estimate, Form.HasSpread).Hessian.Inverse;

    public static double LogLikelihood(Distribution distribution, Observations data)
    {
        double OfRange(Bin range) =>
            range.Count > 0
                ? range.Count * Math.Log(distribution.ProbabilityBetween(range.Lower, range.Upper))
                : 0;
        double ofExactValues =
            data.Points.Count > 0 ? data.Points.Total * data.Points.Average(distribution.LogDensity) : 0;
        return ofExactValues + data.Ranges.Sum(OfRange);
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
        bool hasImpossibleValue = least < 0 || (least == 0 && Form.HasSpread);
        bool hasImpossibleRange = data.Ranges.Any(range => range.Count > 0 && range.Upper <= 0);
        if (Form.IsPositive && (hasImpossibleValue || hasImpossibleRange))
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
                "the data have too few different values or filled bins for "
                    + $"{Wording.Count(Form.Parameters.Length, "parameter")}"
            );
        }
    }

    /// <summary>
    /// Each range stands in as one value. That would bias an estimate, but it is near enough to start from.
    /// </summary>
    private Placement Start(Observations data)
    {
        if (data.Ranges.Count == 0)
        {
            return Form.FromPoints(data.Points);
        }

        // An open range is taken to reach a tenth of the data's span.
        double[] limits =
        [
            .. data
                .Ranges.SelectMany(range => new[] { range.Lower, range.Upper })
                .Concat(data.Points.Values)
                .Where(double.IsFinite)
                .DefaultIfEmpty(0),
        ];
        double openWidth = Math.Max((limits.Max() - limits.Min()) / 10, 1e-9 * Math.Abs(limits[0]));
        double floor = Form.IsPositive ? 0 : double.NegativeInfinity;
        double Middle(Bin range)
        {
            double lower = Math.Max(
                double.IsFinite(range.Lower) ? range.Lower : range.Upper - openWidth,
                floor
            );
            double upper = double.IsFinite(range.Upper)
                ? range.Upper
                : Math.Max(range.Lower, floor) + openWidth;
            return (lower + upper) / 2;
        }

        IEnumerable<(double, double)> exact = data.Points.Values.Zip(data.Points.Weights);
        return Form.FromPoints(
            Points.Of([.. exact, .. data.Ranges.Select(range => (Middle(range), range.Count))])
        );
    }

    /// <summary>Weighted least squares of the values y on the paper's scale x.</summary>
    private Placement OnPaper(Observations data)
    {
        if (Options.Truncates)
        {
            throw new InvalidInputException(
                "a truncated distribution is no straight line on probability paper"
            );
        }

        Func<double, double> paper = Form.Paper
            ?? throw new InvalidInputException(
                "it has no probability paper, because the scale would depend on its shape"
            );
        (double X, double Y, double Weight)[] points =
        [
            .. ObservedShares
                .PlottingPositions(data)
                .Where(point => point.Value > 0 || !Form.IsPositive)
                .Select(point =>
                    (paper(point.Share), Form.IsPositive ? Math.Log(point.Value) : point.Value, point.Weight)
                ),
        ];

        double total = points.Sum(point => point.Weight);
        double meanX = points.Sum(point => point.Weight * point.X) / total;
        double meanY = points.Sum(point => point.Weight * point.Y) / total;
        double products = points.Sum(point => point.Weight * (point.X - meanX) * (point.Y - meanY));
        double squares = points.Sum(point => point.Weight * Elementary.Square(point.X - meanX));
        double slope = Form.HasSpread ? products / squares : 1;
        if (!(slope > 0 && total > 0))
        {
            throw new InvalidInputException("the data give too few points for a line");
        }

        return new(Centre: meanY - slope * meanX, Spread: slope);
    }
}
