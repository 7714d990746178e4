namespace RailRisk;

/// <summary>
/// Event trees and fault trees in the Open-PSA Model Exchange Format, which SCRAM and other tools read.
/// </summary>
public sealed class OpenPsaFile
{
    /// <summary>Trees to save.</summary>
    public OpenPsaFile(IEnumerable<EventTree> eventTrees, IEnumerable<Fault>? topGates = null)
    {
        EventTrees = eventTrees.Freeze();
        TopGates = (topGates ?? []).Freeze();
    }

    /// <summary>
    /// A tree for each initiating event. Its frequency is 1 a year, unless the event has an attribute
    /// "frequency".
    /// </summary>
    public IReadOnlyList<EventTree> EventTrees { get; }

    /// <summary>The gates that no other gate uses.</summary>
    public IReadOnlyList<Fault> TopGates { get; }

    /// <summary>
    /// Reads one model from one or more XML files of at most 50 MB each. An element that RailRisk cannot
    /// honour is refused by name.
    /// </summary>
    public static OpenPsaFile Open(params string[] paths) => new OpenPsaReader(new(paths)).Read();

    /// <summary>
    /// Writes the trees as XML. A distribution is written as its mean, and a name is reduced to the letters
    /// that the format allows.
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
        (EventTree? Tree, string Name, double Probability)[] all =
        [
            .. (analyses ?? TopGates.Select(gate => gate.Analyse())).Select(one =>
                ((EventTree?)null, one.Fault.ToString(), one.Probability)
            ),
            .. EventTrees.SelectMany(tree =>
                tree.Sequences.AggregateBy(
                        sequence => sequence.Name,
                        0.0,
                        (sum, sequence) => sum + sequence.Probability
                    )
                    .Select(end => ((EventTree?)tree, end.Key, end.Value))
            ),
        ];
        Dictionary<string, int> uses = all.CountBy(one => one.Name).ToDictionary();
        var names = new UniqueNames();
        return all.Select(one =>
                (
                    names.Take(
                        uses[one.Name] > 1 && one.Tree is not null ? $"{one.Tree.Name}.{one.Name}" : one.Name
                    ),
                    one.Probability,
                    one.Probability * one.Tree?.Frequency
                )
            )
            .Freeze();
    }
}
