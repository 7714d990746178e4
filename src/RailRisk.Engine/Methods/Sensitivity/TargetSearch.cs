namespace RailRisk;

/// <summary>
/// The values of an input at which a result equals a target. There may be none, or several.
/// </summary>
public sealed record TargetSearch
{
    internal TargetSearch(Sweep sweep, double target)
    {
        Sweep = sweep;
        Target = sweep.Model.CanFail ? Require.Probability(target) : Require.Finite(target);
        SweepPoint[] points = [.. sweep.Points.OrderBy(point => point.At[0])];
        Answers = Crossings(points).Freeze();
        Conclusion = Conclude(points);
    }

    /// <summary>The sweep that was searched.</summary>
    public Sweep Sweep { get; }

    /// <summary>The failure probability as a fraction, or the mean of a plain quantity.</summary>
    public double Target { get; }

    /// <summary>
    /// Each value at which the result crosses the target, rising, in the input's unit. The interval is from
    /// sampling error.
    /// </summary>
    public IReadOnlyList<Estimate> Answers { get; }

    /// <summary>The finding in words, with the side on which the target is met.</summary>
    public string Conclusion { get; }

    /// <summary>The finding in words.</summary>
    public override string ToString() => Conclusion;

    private bool IsUnder(Estimate response) => response.Value <= Target;

    private Estimate At(double value) =>
        Responses.Of(1, _ => Sweep.Variations[0].Apply(Sweep.Model, value), Sweep.Options, "Solving").Values[
            0
        ];

    private IEnumerable<Estimate> Crossings(SweepPoint[] points) =>
        points
            .Zip(points.Skip(1))
            .Where(pair => IsUnder(pair.First.Response) != IsUnder(pair.Second.Response))
            .Select(pair => Crossing(pair.First, pair.Second));

    /// <summary>Its error is that of the response, over the response's slope.</summary>
    private Estimate Crossing(SweepPoint before, SweepPoint after)
    {
        if (Sweep.Model.IsCostly)
        {
            return CostlyCrossing(before, after);
        }

        double from = before.At[0];
        double to = after.At[0];
        double root = Roots.Boundary(
            value => IsUnder(At(value)) == IsUnder(before.Response),
            from,
            to,
            halvings: 24
        );

        // The slope is taken over a quarter of the step: narrower, and it would be all noise.
        double left = Math.Max(from, root - (to - from) / 8);
        double right = Math.Min(to, root + (to - from) / 8);
        double slope = Math.Abs(At(right).Value - At(left).Value) / (right - left);
        Estimate there = At(root);
        double halfWidth = there.Upper > there.Lower ? (there.Upper - there.Lower) / 2 / slope : 0;
        double standardError = halfWidth > 0 ? there.StandardError / slope : 0;
        return new(root, standardError, root - halfWidth, root + halfWidth);
    }

    /// <summary>Four more runs narrow the step to a sixteenth, which is part of the interval.</summary>
    private Estimate CostlyCrossing(SweepPoint before, SweepPoint after)
    {
        const int Halvings = 4;
        double slope = Math.Abs(
            (after.Response.Value - before.Response.Value) / (after.At[0] - before.At[0])
        );
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (before.At[0] + after.At[0]) / 2;
            var between = new SweepPoint([middle], At(middle));
            (before, after) =
                IsUnder(between.Response) == IsUnder(before.Response) ? (between, after) : (before, between);
        }

        double share = (Target - before.Response.Value) / (after.Response.Value - before.Response.Value);
        double root = double.Lerp(before.At[0], after.At[0], share);
        double bySampling = Math.Max(before.Response.StandardError, after.Response.StandardError) / slope;
        return Estimate.Symmetric(
            root,
            double.Hypot(bySampling, (after.At[0] - before.At[0]) / Math.Sqrt(12))
        );
    }

    private string Conclude(SweepPoint[] points)
    {
        static string Side(bool isUnder) => isUnder ? "at or under" : "over";
        string name = Sweep.Variations[0].Label;
        bool startsUnder = IsUnder(points[0].Response);
        if (Answers is [var only])
        {
            return $"The result is {Side(startsUnder)} the target while {name} is below {only}, "
                + $"and {Side(!startsUnder)} it above that.";
        }

        if (Answers.Count > 1)
        {
            string places = Wording.List(Answers.Select(answer => answer.ToString()));
            return $"There are {Answers.Count} answers: the result crosses the target where {name} is "
                + $"{places}. Below the first it is {Side(startsUnder)} the target.";
        }

        SweepPoint nearest = points.MinBy(point => Math.Abs(point.Response.Value - Target))!;
        string range = $"from {Wording.Rounded(points[0].At[0])} to {Wording.Rounded(points[^1].At[0])}";
        string doubt = nearest.Response.Contains(Target)
            ? " That is within sampling error of it, so use more samples."
            : "";
        return $"There is no answer: with {name} {range}, "
            + $"the result is always {Side(startsUnder)} the target. "
            + $"It comes nearest, to {nearest.Response}, at {Wording.Rounded(nearest.At[0])}.{doubt}";
    }
}
