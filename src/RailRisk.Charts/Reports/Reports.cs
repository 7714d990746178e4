namespace RailRisk;

/// <summary>How a report is computed.</summary>
public sealed record ReportOptions
{
    /// <summary>The current one if not set.</summary>
    public Language? Language { get; init; }

    /// <summary>
    /// For a tunnel or a line, the evacuations of each incident: 32 if not set. For a survival study,
    /// 500,000. For a tree with uncertain inputs, 4,096.
    /// </summary>
    public int? Samples { get; init; }

    /// <summary>Picks the random numbers.</summary>
    public long Seed { get; init; } = SimulationOptions.DefaultSeed;

    /// <summary>
    /// For the bands of a tunnel with uncertain inputs. If not set: 200, or 60 where the fire's size or the
    /// walking speed is uncertain and the smoke is in a network.
    /// </summary>
    public int? Draws { get; init; }
}

/// <summary>Turns a study into a report that can be handed in.</summary>
public static class Reports
{
    /// <summary>
    /// The report of a whole tunnel. It may take some minutes, when it is first shown or saved.
    /// </summary>
    public static Report Report(this AssessmentStudy study, ReportOptions? options = null) =>
        new TunnelReport(study, options ?? new()).ToReport();

    /// <summary>The report of a whole tunnel, with this assessment's samples and seed.</summary>
    public static Report Report(this Assessment assessment, Language? language = null) =>
        new TunnelReport(
            assessment.Study,
            new()
            {
                Language = language,
                Samples = assessment.Samples,
                Seed = assessment.Seed,
            },
            assessment
        ).ToReport();

    /// <summary>The report of a survival study.</summary>
    public static Report Report(this SurvivalStudy study, ReportOptions? options = null) =>
        new SurvivalReport(study, options ?? new()).ToReport();

    /// <summary>The report of an event tree.</summary>
    public static Report Report(this EventTree tree, ReportOptions? options = null) =>
        new TreeReport(tree, null, options ?? new()).ToReport();

    /// <summary>The report of an event tree with its consequences.</summary>
    public static Report Report(this Risk risk, ReportOptions? options = null) =>
        new TreeReport(
            risk.Tree
                ?? throw new InvalidInputException(
                    "These scenarios come from no event tree. Make the risk with new Risk(tree, deaths)."
                ),
            risk,
            options ?? new()
        ).ToReport();

    /// <summary>The report of a line of tunnels.</summary>
    public static Report Report(this RailwayLine line, ReportOptions? options = null) =>
        new LineReport(line, options ?? new()).ToReport();

    /// <summary>The report of a study file of any kind.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">How it is computed.</param>
    /// <param name="overrides">Changes to the file's values, such as "tunnel.length_m=6000".</param>
    public static Report Of(string path, ReportOptions? options = null, params string[] overrides) =>
        StudyFile.Read(StudyFile.TextOf(path, overrides, kind: null)) switch
        {
            AssessmentStudy tunnel => tunnel.Report(options),
            SurvivalStudy survival => survival.Report(options),
            Risk risk => risk.Report(options),
            var tree => ((EventTree)tree).Report(options),
        };
}
