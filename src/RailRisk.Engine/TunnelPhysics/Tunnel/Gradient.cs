namespace RailRisk;

/// <summary>One slope of a tunnel's profile, which holds until the next begins.</summary>
/// <param name="From">Where it begins, in m from the portal at 0.</param>
/// <param name="Slope">The rise towards greater positions, in m per km.</param>
public sealed record Gradient(double From, double Slope)
{
    internal const int MostInProfile = 50_000;

    /// <summary>In per mille. Funiculars reach about 600.</summary>
    internal const double Steepest = 900;

    /// <summary>The profile through surveyed points. The first is the portal at 0.</summary>
    /// <param name="chainages">Rising, in m.</param>
    /// <param name="levels">At each, in m.</param>
    public static IReadOnlyList<Gradient> Through(IEnumerable<double> chainages, IEnumerable<double> levels)
    {
        double[] along = [.. chainages.Select(chainage => Require.Finite(chainage, "A chainage"))];
        double[] heights = [.. levels.Select(level => Require.Finite(level, "A level"))];
        if (along.Length < 2 || along.Length != heights.Length || !Sorted.Rises(along))
        {
            throw new InvalidInputException(
                $"The profile has {Wording.Count(along.Length, "chainage")} and "
                    + $"{Wording.Count(heights.Length, "level")}. "
                    + "Give two or more rising chainages, with a level for each."
            );
        }

        Gradient From(int point)
        {
            double rise = heights[point + 1] - heights[point];
            return new(along[point] - along[0], 1000 * rise / (along[point + 1] - along[point]));
        }

        return Enumerable.Range(0, along.Length - 1).Select(From).Freeze();
    }
}
