namespace RailRisk;

/// <summary>The outcomes so far on one way through an event tree.</summary>
public class EventPath
{
    internal EventPath(EventTree tree, Turn? last)
    {
        Tree = tree;
        Last = last;
    }

    internal EventTree Tree { get; }

    internal Turn? Last { get; }

    /// <summary>The branches taken, first to last.</summary>
    internal Turn[] Turns
    {
        get
        {
            var turns = new Turn[(Last?.Depth + 1) ?? 0];
            for (Turn? turn = Last; turn is not null; turn = turn.Before)
            {
                turns[turn.Depth] = turn;
            }

            return turns;
        }
    }

    /// <summary>How an event went; null if it was not asked on this path.</summary>
    public string? this[string eventName]
    {
        get
        {
            _ = Tree.OutcomesOf(eventName);
            return Find(eventName);
        }
    }

    /// <summary>
    /// Whether an event went one of the given ways; or "yes", if none is given. A misspelt name is an error.
    /// </summary>
    public bool Is(string eventName, params ReadOnlySpan<string> outcomes)
    {
        outcomes = outcomes.IsEmpty ? [Fork.Yes] : outcomes;
        foreach (string outcome in outcomes)
        {
            Tree.RequireOutcome(eventName, outcome);
        }

        return Find(eventName) is { } found && outcomes.Contains(found);
    }

    /// <summary>Each event with its outcome.</summary>
    public override string ToString() =>
        string.Join(
            "; ",
            Turns
                .Where(turn => turn.Fork.Event.Length > 0)
                .Select(turn => $"{turn.Fork.Event}: {turn.Branch.Outcome}")
        );

    internal string Describe(string[] events) =>
        string.Join("; ", events.Select(name => $"{name}: {this[name] ?? "not asked"}"));

    internal string? Find(string eventName)
    {
        Turn? turn = Last;
        while (turn is not null && turn.Fork.Event != eventName)
        {
            turn = turn.Before;
        }

        return turn?.Branch.Outcome;
    }
}

/// <summary>
/// One way through an event tree, from the initiating event to an end. Uncertain inputs stand at their means.
/// </summary>
public sealed class Sequence : EventPath
{
    private readonly string? endState;

    internal Sequence(EventTree tree, Leaf leaf, int number, double probability)
        : base(tree, leaf.Last)
    {
        endState = leaf.EndState;
        Number = number;
        Probability = probability;
    }

    /// <summary>Its place in the tree, from 1 at the top.</summary>
    public int Number { get; }

    /// <summary>
    /// S and its number; or its name in an Open-PSA file, which several sequences may share.
    /// </summary>
    public string Name => endState ?? $"S{Number}";

    /// <summary>Its probability, given the initiating event.</summary>
    public double Probability { get; }

    /// <summary>How often it happens, per year.</summary>
    public double Frequency => Probability * Tree.Frequency;

    /// <summary>The mean time from one to the next, in years.</summary>
    public double ReturnPeriod => 1 / Frequency;
}

/// <summary>Where a path stands for now, and the name of its end if it has one.</summary>
internal readonly record struct Leaf(Turn? Last, string? EndState = null);
