namespace RailRisk;

/// <summary>
/// The probability that the margin of any study or model is below zero, where that is too small for plain
/// sampling.
/// </summary>
public static class Reliability
{
    /// <summary>
    /// The probability that a required time or load exceeds an independent available time or resistance, by
    /// integrating their overlap.
    /// </summary>
    public static ReliabilityResult Overlap(Distribution required, Distribution available)
    {
        Input demand = new("Required", required);
        Input supply = new("Available", available);
        return new Model([demand, supply], x => x[supply] - x[demand]).Integrate();
    }

    /// <summary>
    /// Integrates over the failure region on ever finer grids, with no random numbers. It takes at most four
    /// random inputs.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <param name="tolerance">
    /// Stop when halving the grid changes the probability by less than this share of itself.
    /// </param>
    public static ReliabilityResult Integrate(this IStudy study, double tolerance = 1e-4) =>
        DirectIntegration.Run(Space(study, "Direct integration"), Require.Positive(tolerance));

    /// <summary>
    /// The first-order reliability method: finds the most likely way to fail, and takes the failure surface
    /// there as flat.
    /// </summary>
    /// <param name="study">The study. Its random inputs must be continuous.</param>
    /// <param name="starts">
    /// The searches, from 1 to 1,000. The first starts at the medians, and the others look for more design
    /// points. Give 1 for a costly model: that also leaves out the check by a few thousand samples.
    /// </param>
    public static FormResult Form(this IStudy study, int starts = DesignPointSearch.UsualStarts) =>
        FormResult.Search(Space(study, "FORM"), starts, isChecked: starts > 1);

    /// <summary>FORM with no sample to check it, for a caller that goes on to sample.</summary>
    internal static FormResult UncheckedForm(this IStudy study) =>
        FormResult.Search(Space(study, "FORM"), DesignPointSearch.UsualStarts, isChecked: false);

    /// <summary>
    /// The second-order reliability method: corrects FORM for the curvature of the failure surface.
    /// </summary>
    /// <param name="study">The study. Its random inputs must be continuous, and at most 200.</param>
    /// <param name="starts">The searches of FORM, from 1 to 1,000.</param>
    public static SormResult Sorm(this IStudy study, int starts = DesignPointSearch.UsualStarts) =>
        SormResult.Correct(study.Form(starts));

    /// <summary>
    /// Samples around every way to fail that is found, and weights each sample back. A small subset
    /// simulation checks it.
    /// </summary>
    /// <param name="study">The study. Its random inputs must be continuous.</param>
    /// <param name="samples">The samples, from 100 to 1e9.</param>
    /// <param name="seed">Picks the random numbers.</param>
    public static ReliabilityResult ImportanceSampling(
        this IStudy study,
        long samples = 100_000,
        long seed = SimulationOptions.DefaultSeed
    ) =>
        RareEventSampling.ByImportance(
            study.UncheckedForm(),
            Require.Between(samples, 100, 1_000_000_000),
            seed
        );

    /// <summary>
    /// Reaches a rare failure in steps, each a tenth as likely as the last. It needs no design point and no
    /// smoothness. Importance sampling checks it.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <param name="samplesPerLevel">
    /// The samples for each factor of ten, from 1,000 to 10 million, shared by ten independent runs.
    /// </param>
    /// <param name="seed">Picks the random numbers.</param>
    public static ReliabilityResult SubsetSimulation(
        this IStudy study,
        long samplesPerLevel = 100_000,
        long seed = SimulationOptions.DefaultSeed
    ) =>
        RareEventSampling.BySubsets(
            Space(study, "Subset simulation"),
            (int)Require.Between(samplesPerLevel, 1000, 10_000_000),
            seed
        );

    /// <summary>
    /// The reliability index of a failure probability: the standard deviations from the mean of a normal
    /// margin down to zero.
    /// </summary>
    public static double Beta(double failureProbability) =>
        -StandardNormal.Quantile(Require.Probability(failureProbability)) + 0.0;

    /// <summary>The failure probability, as a fraction, of a reliability index.</summary>
    public static double Probability(double beta) => StandardNormal.Cdf(-Require.Number(beta));

    private static StandardSpace Space(IStudy study, string method) =>
        study.ToModel() is { CanFail: true } model
            ? new(model, method)
            : throw new InvalidInputException(
                $"{method} needs a margin that fails below zero, "
                    + "and this model is a plain quantity. "
                    + "Write a model of the limit minus the quantity."
            );
}
