namespace RailRisk;

/// <summary>
/// A part of a tunnel that has another section, such as a crossover or a passing loop. The losses at its ends
/// are those of sudden changes.
/// </summary>
/// <param name="From">Where it begins, in m.</param>
/// <param name="To">Where it ends, in m.</param>
/// <param name="Section">Its section.</param>
public sealed record SectionChange(double From, double To, CrossSection Section);

/// <summary>Something at one place that the air must get past, such as a bend or a gate.</summary>
/// <param name="Position">In m.</param>
/// <param name="Loss">In velocity heads, either way.</param>
public sealed record Obstacle(double Position, double Loss);
