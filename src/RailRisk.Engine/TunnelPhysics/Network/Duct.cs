namespace RailRisk;

/// <summary>A node part way along a duct, at which other ducts may end.</summary>
/// <param name="Node">Its name.</param>
/// <param name="Position">On the duct's own axis, in m.</param>
public sealed record Joint(string Node, double Position);

/// <summary>
/// A bore, a shaft or a passage between two named nodes. Its positions rise from the first to the second.
/// </summary>
/// <param name="Name">No other duct of the network has it.</param>
/// <param name="From">The node at its start.</param>
/// <param name="To">The node at its end.</param>
/// <param name="Stretches">In order from its start.</param>
public sealed record Duct(string Name, string From, string To, IReadOnlyList<Stretch> Stretches)
{
    /// <summary>In order from its start.</summary>
    public IReadOnlyList<Stretch> Stretches
    {
        get;
        init => field = value.Freeze();
    } = Stretches.Freeze();

    /// <summary>The position of its start, such as a chainage, in m.</summary>
    public double Start
    {
        get;
        init => field = Require.Within(value, -1e7, 1e7, "A duct's start", "m");
    }

    /// <summary>The nodes along it.</summary>
    public IReadOnlyList<Joint> Joints
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<Joint>.Empty;

    /// <summary>In m.</summary>
    public double Length => Stretches.Sum(stretch => stretch.Length);

    /// <summary>On its own axis.</summary>
    internal Grading Grading { get; init; } = Grading.Even;

    /// <summary>How far a position in m lies above the duct's start, in m.</summary>
    internal double RiseTo(double position)
    {
        double rise = 0;
        double toGo = position - Start;
        foreach (Stretch stretch in Stretches)
        {
            rise += stretch.Rise * Math.Clamp(toGo / stretch.Length, 0, 1);
            toGo -= stretch.Length;
        }

        return rise;
    }
}
