namespace RailRisk;

/// <summary>Spearman's rank correlation between two inputs. Each input keeps its own distribution.</summary>
/// <param name="First">The name of one input.</param>
/// <param name="Second">The name of the other.</param>
/// <param name="Coefficient">From -1 to 1. At 1 the two always rise together.</param>
public sealed record RankCorrelation(string First, string Second, double Coefficient)
{
    internal bool Joins(string one, string other) =>
        (First == one && Second == other) || (First == other && Second == one);
}
