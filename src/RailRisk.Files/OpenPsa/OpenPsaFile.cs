namespace RailRisk;

/// <summary>
/// Event trees and fault trees in the Open-PSA Model Exchange Format, which SCRAM and other tools read.
/// </summary>
public sealed class OpenPsaFile : IHasWarnings
{
    /// <summary>Trees to save.</summary>
    public OpenPsaFile(IEnumerable<EventTree> eventTrees, IEnumerable<Fault>? topGates = null)
        : this(eventTrees, topGates ?? [], warnings: []) { }

    internal OpenPsaFile(
        IEnumerable<EventTree> eventTrees,
        IEnumerable<Fault> topGates,
        IEnumerable<Warning> warnings
    )
    {
        EventTrees = eventTrees.Freeze();
        TopGates = topGates.Freeze();
        CodedWarnings = EventTrees
            .SelectMany(tree => tree.FrequencyWarnings())
            .Concat(warnings)
            .Distinct()
            .Freeze();
    }

    /// <summary>What was assumed in reading the model; empty if nothing.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    /// <summary>
    /// A tree for each initiating event, with the frequency that the event holds, or that of its attribute
    /// "frequency". With neither it is 1 a year, and a warning says so.
    /// </summary>
    public IReadOnlyList<EventTree> EventTrees { get; }

    /// <summary>The gates that no other gate uses.</summary>
    public IReadOnlyList<Fault> TopGates { get; }

    /// <summary>
    /// Reads one model from one or more XML files of at most 50 MB each. An element that RailRisk cannot
    /// honour is refused by name.
    /// </summary>
    public static OpenPsaFile Open(params string[] paths) =>
        new OpenPsaReader(paths, missionHours: null).Read();

    /// <summary>Reads a model for a given mission time, where <see cref="Open"/> takes 8,760 hours.</summary>
    /// <param name="missionHours">The value of the format's system-mission-time, in h.</param>
    /// <param name="paths">The files.</param>
    public static OpenPsaFile OpenFor(double missionHours, params string[] paths) =>
        new OpenPsaReader(paths, Require.NotNegative(missionHours)).Read();

    /// <summary>
    /// Writes the trees as XML. A distribution or a rate is written as its probability at the means, a
    /// common-cause group as its basic events, and a name is reduced to the letters that the format allows.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="overwrite">Replace a file that RailRisk did not write, or that was changed since.</param>
    public void Save(string path, bool overwrite = false) =>
        OutputFile.Write(path, new OpenPsaWriter().Write(this), overwrite);

    /// <summary>
    /// Each top gate's probability, and each sequence's given its initiating event. Where a name is shared,
    /// that event's name goes before it.
    /// </summary>
    /// <param name="analyses">Those of the top gates, if they are solved already.</param>
    internal IReadOnlyList<(string Name, double Probability, double? Frequency)> Results(
        IEnumerable<FaultAnalysis>? analyses = null
    )
    {
        analyses ??= TopGates.Select(gate => gate.Analyse());
        List<(EventTree? Tree, string Name, double Probability)> all =
        [
            .. analyses.Select(gate => ((EventTree?)null, gate.Fault.ToString(), gate.Probability)),
        ];
        foreach (EventTree tree in EventTrees)
        {
            all.AddRange(tree.GroupBy().Select(end => ((EventTree?)tree, end.Name, end.Probability)));
        }

        Dictionary<string, int> uses = all.CountBy(result => result.Name).ToDictionary();
        var names = new UniqueNames();
        string NameOf(EventTree? tree, string name) =>
            names.Take(uses[name] > 1 && tree is not null ? $"{tree.Name}.{name}" : name);
        return all.Select(result =>
                (
                    NameOf(result.Tree, result.Name),
                    result.Probability,
                    result.Probability * result.Tree?.Frequency
                )
            )
            .Freeze();
    }
}
