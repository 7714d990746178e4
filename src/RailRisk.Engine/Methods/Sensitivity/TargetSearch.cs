namespace RailRisk;

/// <summary>The values of an input at which a result equals a target. There may be none, or several.</summary>
public sealed record TargetSearch
{
    internal TargetSearch(Sweep sweep, double target)
    {
        Sweep = sweep;
        Target = sweep.Model.CanFail ? Require.Probability(target) : Require.Finite(target);
        SweepPoint[] points = [.. sweep.Points.OrderBy(point => point.At[0])];
        Answers = points
            .Zip(points.Skip(1))
            .Where(pair => IsUnder(pair.First.Response) != IsUnder(pair.Second.Response))
            .Select(pair => Crossing(pair.First, pair.Second))
            .Freeze();
        string Side(bool isUnder) => isUnder ? "at or under" : "over";
        string name = sweep.Variations[0].Label;
        string range = $"from {Wording.Rounded(points[0].At[0])} to {Wording.Rounded(points[^1].At[0])}";
        SweepPoint nearest = points.MinBy(point => Math.Abs(point.Response.Value - target))!;
        Conclusion = Answers switch
        {
            [] =>
                $"There is no answer: with {name} {range}, the result is always {Side(IsUnder(nearest.Response))} the target. It comes nearest, to {nearest.Response}, at {Wording.Rounded(nearest.At[0])}."
                    + (
                        nearest.Response.Contains(target)
                            ? " That is within sampling error of it, so use more samples."
                            : ""
                    ),
            [var only] =>
                $"The result is {Side(IsUnder(points[0].Response))} the target while {name} is below {only}, and {Side(!IsUnder(points[0].Response))} it above that.",
            _ =>
                $"There are {Answers.Count} answers: the result crosses the target where {name} is {Wording.List(Answers.Select(answer => answer.ToString()))}. Below the first it is {Side(IsUnder(points[0].Response))} the target.",
        };
    }

    /// <summary>The sweep that was searched.</summary>
    public Sweep Sweep { get; }

    /// <summary>The failure probability as a fraction, or the mean of a plain quantity.</summary>
    public double Target { get; }

    /// <summary>Each value at which the result crosses the target, rising, in the input's unit. The interval is from sampling error.</summary>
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

    private Estimate Crossing(SweepPoint before, SweepPoint after)
    {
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
        double half = there.Upper > there.Lower ? (there.Upper - there.Lower) / 2 / slope : 0;
        return new(root, half > 0 ? there.StandardError / slope : 0, root - half, root + half);
    }
}
