namespace RailRisk;

/// <summary>
/// What the second-order reliability method found. A formula that does not hold for these curvatures gives
/// null.
/// </summary>
public sealed class SormResult : IHasWarnings
{
    private SormResult(FormResult form) => Form = form;

    /// <summary>The first-order result that is corrected.</summary>
    public FormResult Form { get; }

    /// <summary>
    /// The probability by Hohenbichler's formula, as a fraction. It is an approximation with no error bound.
    /// </summary>
    public double? FailureProbability { get; private init; }

    /// <summary>The probability by Breitung's formula.</summary>
    public double? Breitung { get; private init; }

    /// <summary>The probability by Tvedt's three-term formula.</summary>
    public double? Tvedt { get; private init; }

    /// <summary>
    /// The main curvatures at the design point, per standard deviation. Positive bends away from the origin.
    /// </summary>
    public IReadOnlyList<double> Curvatures { get; private init; } = [];

    /// <summary>The evaluations of the model, FORM's included.</summary>
    public long Evaluations { get; private init; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; private init; } = [];

    /// <summary>The probability and any warnings.</summary>
    public override string ToString() =>
        string.Join(
            ' ',
            FailureProbability is { } probability
                ? Warnings.Prepend($"SORM: failure probability {Wording.Rounded(probability, 3)}.")
                : Warnings
        );

    /// <summary>Fits a paraboloid to the surface at FORM's design point.</summary>
    internal static SormResult Correct(FormResult form)
    {
        const double FineStep = 1e-3;
        Require.Between(form.Space.Dimensions, 1, 200, "The number of random inputs for SORM");
        if (form.Surface is not [var point, ..])
        {
            return new(form) { CodedWarnings = form.CodedWarnings, Evaluations = form.Space.Evaluations };
        }

        // With failing medians, the formulas give the probability of not failing.
        double? OfFailing(double beyond)
        {
            double probability = point.Beta < 0 ? 1 - beyond : beyond;
            return beyond is > 0 and < 1 ? probability : null;
        }

        Paraboloid surface = Paraboloid.At(form.Space, point, FineStep);
        FrozenList<Warning> warnings = form.WarningsFor("SORM", OfFailing(surface.Hohenbichler))
            .Concat(ShapeWarnings(form.Space, point, surface))
            .Freeze();
        return new(form)
        {
            Curvatures = surface.Curvatures.Freeze(),
            FailureProbability = OfFailing(surface.Hohenbichler),
            Breitung = OfFailing(surface.Breitung),
            Tvedt = OfFailing(surface.Tvedt),
            CodedWarnings = warnings,
            Evaluations = form.Space.Evaluations,
        };
    }

    private static IEnumerable<Warning> ShapeWarnings(
        StandardSpace space,
        SurfacePoint point,
        Paraboloid surface
    )
    {
        const double WideStep = 0.5;
        if (surface.Hohenbichler is not (> 0 and < 1))
        {
            yield return new(
                WarningCode.CurvatureUnreliable,
                "The surface bends towards the origin too sharply for the second-order formula. "
                    + "Use ImportanceSampling."
            );
            yield break;
        }

        // A true paraboloid has the same curvatures at every scale.
        double ratio = Paraboloid.At(space, point, WideStep).Hohenbichler / surface.Hohenbichler;
        if (!(Math.Abs(Math.Log(ratio)) < 0.1))
        {
            yield return new(
                WarningCode.CurvatureUnreliable,
                "The surface is not a parabola near the design point, "
                    + "so the correction may be far off. Use ImportanceSampling."
            );
        }
    }
}
