namespace RailRisk;

/// <summary>
/// How likely a branch is. Write a number, a distribution or a <see cref="Fault"/> wherever one is wanted.
/// </summary>
public sealed record Chance
{
    internal Chance(Distribution? probability, Fault? condition)
    {
        Probability = probability;
        Condition = condition;
    }

    /// <summary>Whatever the other branches leave.</summary>
    public static Chance Rest { get; } = new(null, null);

    internal Distribution? Probability { get; }

    internal Fault? Condition { get; }

    /// <summary>A probability, as a fraction.</summary>
    public static implicit operator Chance(double probability) => new(probability, null);

    /// <summary>A probability that is itself uncertain.</summary>
    public static implicit operator Chance(Distribution probability) => new(probability, null);

    /// <summary>The branch is taken when the fault happens.</summary>
    public static implicit operator Chance(Fault condition) => new(null, condition);

    /// <summary>The number or distribution, or the word for what stands in its place.</summary>
    public override string ToString() =>
        Condition is not null ? "a fault tree" : Probability?.ToString() ?? "the rest";
}

/// <summary>One way that an event can go.</summary>
/// <param name="Outcome">Its name, such as "arson".</param>
/// <param name="Chance">How likely it is.</param>
/// <param name="Ends">Whether the sequence ends here, so that no later event is asked.</param>
public sealed record Branch(string Outcome, Chance Chance, bool Ends = false);
