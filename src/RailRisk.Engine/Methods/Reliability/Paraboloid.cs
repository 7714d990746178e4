using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using static RailRisk.Vectors;

namespace RailRisk;

/// <summary>
/// A failure surface to second order, and three formulas for the probability beyond it. Each is NaN if a
/// curvature is too far below zero.
/// </summary>
/// <param name="Beta">Its distance from the origin.</param>
/// <param name="Curvatures">The main ones, k. Positive bends away from the origin.</param>
internal sealed record Paraboloid(double Beta, double[] Curvatures)
{
    /// <summary>Phi(-beta) times the product of (1 + beta k)^(-1/2).</summary>
    public double Breitung => Tail * Correction(Beta);

    /// <summary>The same, with phi(beta) / Phi(-beta) in place of beta.</summary>
    public double Hohenbichler => Tail * Correction(StandardNormal.Density(Beta) / Tail);

    /// <summary>Breitung's, and two further terms.</summary>
    public double Tvedt
    {
        get
        {
            double weight = Beta * Tail - StandardNormal.Density(Beta);
            double second = weight * (Correction(Beta) - Correction(Beta + 1));
            double third = (Beta + 1) * weight * (Correction(Beta) - Correction(new Complex(Beta, 1)).Real);
            return Breitung + second + third;
        }
    }

    private double Tail => StandardNormal.Cdf(-Beta);

    /// <summary>
    /// The curvatures are the eigenvalues of the margin's Hessian in the tangent plane, over its slope.
    /// </summary>
    /// <param name="space">The margin.</param>
    /// <param name="point">A design point.</param>
    /// <param name="step">Of the central differences, in standard deviations.</param>
    public static Paraboloid At(StandardSpace space, SurfacePoint point, double step)
    {
        int size = space.Dimensions - 1;
        if (size == 0)
        {
            return new(Math.Abs(point.Beta), []);
        }

        // After the gradient's own direction, the columns of Q span the tangent plane.
        double[][] tangents = CreateMatrix
            .DenseOfColumnArrays(point.Gradient)
            .QR(QRMethod.Full)
            .Q.ToColumnArrays()[1..];
        Matrix<double> bend = CreateMatrix.Dense<double>(size, size);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double twist = Twist(space, point.Scores, tangents[row], tangents[column], step);
                bend[row, column] = twist / (step * step * Norm(point.Gradient));
                bend[column, row] = bend[row, column];
            }
        }

        double away = point.Beta < 0 ? -1 : 1;
        IEnumerable<double> curvatures = bend.Evd(Symmetricity.Symmetric)
            .EigenValues.Select(value => away * value.Real);
        return new(Math.Abs(point.Beta), [.. curvatures.Order()]);
    }

    /// <summary>The margin's second difference along two directions, from the corners of a square.</summary>
    private static double Twist(
        StandardSpace space,
        double[] centre,
        double[] one,
        double[] other,
        double side
    )
    {
        double[] Corner(int alongOne, int alongOther) =>
            Plus(Plus(centre, alongOne * side / 2, one), alongOther * side / 2, other);
        double[] corners = space.Margins([Corner(1, 1), Corner(-1, -1), Corner(1, -1), Corner(-1, 1)]);
        return corners[0] + corners[1] - corners[2] - corners[3];
    }

    private double Correction(double reach) =>
        Curvatures.Aggregate(1.0, (product, curvature) => product / Math.Sqrt(1 + reach * curvature));

    private Complex Correction(Complex reach) =>
        Curvatures.Aggregate(Complex.One, (product, curvature) =>
            product / Complex.Sqrt(1 + reach * curvature)
        );
}
