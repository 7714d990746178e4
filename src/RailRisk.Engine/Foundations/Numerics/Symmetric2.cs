namespace RailRisk;

/// <summary>
/// A symmetric matrix of two rows, such as a Hessian or a covariance. A bootstrap solves too many of them to
/// allocate each.
/// </summary>
internal readonly record struct Symmetric2(double First, double Cross, double Second)
{
    public double Determinant => First * Second - Cross * Cross;

    public double LeastEigenvalue => (First + Second) / 2 - double.Hypot((First - Second) / 2, Cross);

    public Symmetric2 Inverse => new(Second / Determinant, -Cross / Determinant, First / Determinant);

    public (double First, double Second) Times(double first, double second) =>
        (First * first + Cross * second, Cross * first + Second * second);

    public double Quadratic(double first, double second) =>
        First * first * first + 2 * Cross * first * second + Second * second * second;
}
