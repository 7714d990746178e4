using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using static RailRisk.Vectors;

namespace RailRisk;

/// <summary>What the second-order reliability method found. A formula that does not hold for these curvatures gives null.</summary>
public sealed class SormResult
{
    internal SormResult(FormResult form)
    {
        Form = form;
        Require.Between(form.Space.Dimensions, 1, 200, "The number of random inputs for SORM");
        List<string> warnings = [.. form.Warnings];
        if (form.Surface is [var point, ..])
        {
            double beta = Math.Abs(point.Beta);
            double tail = Reliability.Probability(beta);
            double hazard = StandardNormal.Density(beta) / tail;
            double[] curvatures = CurvaturesAt(form.Space, point, 1e-3);

            // With failing medians, the formulas give the probability of not failing.
            double? Oriented(double probability) =>
                probability is > 0 and < 1 ? (point.Beta < 0 ? 1 - probability : probability) : null;
            Curvatures = curvatures.Freeze();
            Breitung = Oriented(tail * Factor(curvatures, beta));
            FailureProbability = Oriented(tail * Factor(curvatures, hazard));
            double plain = Factor(curvatures, beta);
            double lag = beta * tail - StandardNormal.Density(beta);
            double turned = curvatures
                .Aggregate(Complex.One, (product, curvature) =>
                    product / Complex.Sqrt(1 + new Complex(beta, 1) * curvature)
                )
                .Real;
            Tvedt = Oriented(
                tail * plain
                    + lag * (plain - Factor(curvatures, beta + 1))
                    + (beta + 1) * lag * (plain - turned)
            );
            if (FailureProbability is null)
            {
                warnings.Add(
                    "The surface bends towards the origin too sharply for the second-order formula. Use ImportanceSampling."
                );
            }
            else if (
                !(
                    Math.Abs(
                        Math.Log(
                            Factor(CurvaturesAt(form.Space, point, 0.5), hazard) / Factor(curvatures, hazard)
                        )
                    ) < 0.1
                )
            )
            {
                warnings.Add(
                    "The surface is not a parabola near the design point, so the correction may be far off. Use ImportanceSampling."
                );
            }
        }

        Warnings = warnings.Freeze();
        Evaluations = form.Space.Evaluations;
    }

    /// <summary>The first-order result that is corrected.</summary>
    public FormResult Form { get; }

    /// <summary>The probability by Hohenbichler's formula, as a fraction. It is an approximation with no error bound.</summary>
    public double? FailureProbability { get; }

    /// <summary>The probability by Breitung's formula.</summary>
    public double? Breitung { get; }

    /// <summary>The probability by Tvedt's three-term formula.</summary>
    public double? Tvedt { get; }

    /// <summary>The main curvatures at the design point, per standard deviation. Positive bends away from the origin.</summary>
    public IReadOnlyList<double> Curvatures { get; } = [];

    /// <summary>The evaluations of the model, FORM's included.</summary>
    public long Evaluations { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The probability and any warnings.</summary>
    public override string ToString() =>
        string.Join(
            ' ',
            FailureProbability is { } probability
                ? Warnings.Prepend($"SORM: failure probability {Wording.Rounded(probability, 3)}.")
                : Warnings
        );

    /// <summary>NaN if a curvature is too far below zero.</summary>
    private static double Factor(double[] curvatures, double reach) =>
        curvatures.Aggregate(1.0, (product, curvature) => product / Math.Sqrt(1 + reach * curvature));

    private static double[] CurvaturesAt(StandardSpace space, SurfacePoint point, double step)
    {
        int size = space.Dimensions - 1;
        if (size == 0)
        {
            return [];
        }

        // After the gradient's own direction, the columns of Q span the tangent plane.
        Matrix<double> axes = CreateMatrix
            .DenseOfColumnArrays(point.Gradient)
            .QR(MathNet.Numerics.LinearAlgebra.Factorization.QRMethod.Full)
            .Q;
        Matrix<double> bend = CreateMatrix.Dense<double>(size, size);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double[] one = axes.Column(row + 1).ToArray();
                double[] other = axes.Column(column + 1).ToArray();
                double[] Corner(int first, int second) =>
                    Plus(Plus(point.Scores, first * step / 2, one), second * step / 2, other);
                double[] corners = space.Margins([
                    Corner(1, 1),
                    Corner(-1, -1),
                    Corner(1, -1),
                    Corner(-1, 1),
                ]);
                bend[row, column] = bend[column, row] =
                    (corners[0] + corners[1] - corners[2] - corners[3])
                    / (step * step * Norm(point.Gradient));
            }
        }

        return
        [
            .. bend.Evd(Symmetricity.Symmetric)
                .EigenValues.Select(value => point.Beta < 0 ? -value.Real : value.Real)
                .Order(),
        ];
    }
}
