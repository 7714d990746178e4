namespace RailRisk;

internal static class ShapeSearch
{
    private const double GreatestShape = 1e4;

    /// <summary>
    /// Finds the shape at which a family's coefficient of variation, which falls with the shape, is sd /
    /// mean.
    /// </summary>
    public static double ForVariation(
        Func<double, double> variation,
        double mean,
        double sd,
        double leastShape
    )
    {
        double wanted = Require.Spread(sd) / Require.Positive(mean);
        double least = variation(GreatestShape);
        double most = variation(leastShape);
        if (wanted < least || wanted > most)
        {
            throw new InvalidInputException(
                $"sd / mean is {Wording.Rounded(wanted)}, "
                    + $"and this family reaches from {Wording.Rounded(least, 2)} to "
                    + $"{Wording.Rounded(most, 2)}. Give a shape and scale, or use a lognormal."
            );
        }

        return Roots.Boundary(shape => variation(shape) > wanted, leastShape, GreatestShape);
    }
}
