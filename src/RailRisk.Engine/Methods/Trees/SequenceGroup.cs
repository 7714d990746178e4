using System.Collections.ObjectModel;

namespace RailRisk;

/// <summary>
/// Some sequences of a tree, taken together. As a study it gives their frequency, so it can be simulated,
/// swept and ranked.
/// </summary>
public sealed class SequenceGroup : IStudy
{
    internal SequenceGroup(EventTree tree, string name, IEnumerable<Sequence> sequences)
    {
        Tree = tree;
        Name = name;
        Sequences = sequences.Freeze();
    }

    /// <summary>What the sequences have in common.</summary>
    public string Name { get; }

    /// <summary>The sequences, in the tree's order.</summary>
    public IReadOnlyList<Sequence> Sequences { get; }

    /// <summary>The probability of any of them, given the initiating event.</summary>
    public double Probability => Sequences.Sum(sequence => sequence.Probability);

    /// <summary>How often any of them happens, per year, with uncertain inputs at their means.</summary>
    public double Frequency => Probability * Tree.Frequency;

    /// <summary>The mean time from one to the next, in years.</summary>
    public double ReturnPeriod => 1 / Frequency;

    internal EventTree Tree { get; }

    /// <summary>
    /// The frequency as a function of the tree's rate and probabilities. An input is named after its event,
    /// or "event: outcome".
    /// </summary>
    public Model ToModel() => ToModel(new($"Frequency: {Name}", "per year"), withFrequency: true);

    /// <summary>The name, frequency and return period.</summary>
    public override string ToString() =>
        $"{Name}: {Wording.Rounded(Frequency, 3)} a "
        + $"year{(Frequency > 0 ? $", once in {Wording.Years(ReturnPeriod)} years" : "")}";

    internal Model ToModel(Output output, bool withFrequency) =>
        TreeFunction.ModelOf(Tree, Sequences.Select(sequence => (sequence, 1.0)), output, withFrequency);
}

/// <summary>A list with a type of its own, so that it shows itself as one table.</summary>
internal sealed class SequenceGroups(IEnumerable<SequenceGroup> groups)
    : ReadOnlyCollection<SequenceGroup>([.. groups]);
