namespace RailRisk;

internal static class Roots
{
    /// <summary>
    /// Halves a bracket until it is as narrow as doubles allow, and returns where a condition turns from
    /// true (at <paramref name="from"/>) to false. Unlike MathNet's bisection it needs no small residual.
    /// </summary>
    public static double Boundary(Func<double, bool> holds, double from, double to, int halvings = 64)
    {
        for (int i = 0; i < halvings; i++)
        {
            double middle = 0.5 * (from + to);
            (from, to) = holds(middle) ? (middle, to) : (from, middle);
        }

        return 0.5 * (from + to);
    }
}
