namespace RailRisk;

/// <summary>Arithmetic on short arrays. Each operation gives a new one.</summary>
internal static class Vectors
{
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static double Norm(double[] vector) => Math.Sqrt(Dot(vector, vector));

    public static double[] Times(double[] vector, double factor) =>
        Array.ConvertAll(vector, value => factor * value);

    public static double[] Plus(double[] vector, double factor, double[] other) =>
        [.. vector.Select((value, i) => value + factor * other[i])];

    public static double[] Minus(double[] vector, double[] other) => Plus(vector, -1, other);

    public static double Distance(double[] one, double[] other) => Norm(Minus(one, other));

    /// <summary>The point moved along one axis.</summary>
    public static double[] Along(double[] point, int axis, double distance)
    {
        double[] moved = [.. point];
        moved[axis] += distance;
        return moved;
    }
}
