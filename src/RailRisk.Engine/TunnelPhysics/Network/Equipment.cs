namespace RailRisk;

/// <summary>Something at one place in a network that drives or checks the air.</summary>
public abstract record Equipment
{
    private protected Equipment(string duct, double position)
    {
        Duct = duct;
        Position = position;
    }

    /// <summary>The name of its duct.</summary>
    public string Duct { get; init; }

    /// <summary>On that duct's axis, in m.</summary>
    public double Position { get; init; }

    /// <summary>When it first does something, in s from ignition.</summary>
    internal abstract double FirstActs { get; }

    /// <summary>What it is, for a message.</summary>
    internal abstract string Noun { get; }

    internal string Description => $"The {Noun} at {Wording.Exact(Position)} m in '{Wording.Excerpt(Duct)}'";

    /// <summary>Refuses values that do not fit together.</summary>
    internal virtual void RequireSense() { }
}
