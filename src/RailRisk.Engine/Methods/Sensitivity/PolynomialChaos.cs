using MathNet.Numerics.LinearAlgebra;

namespace RailRisk;

/// <summary>
/// A sparse polynomial chaos, after Blatman and Sudret: products of orthonormal polynomials, taken one by one
/// by how much each lowers the squared error, for as long as that lowers the error of leaving one run out.
/// </summary>
internal sealed class PolynomialChaos
{
    private const int MostCandidates = 700;

    private readonly PolynomialBasis[] bases;

    /// <summary>For each term, its inputs with their degrees.</summary>
    private readonly (int Input, int Degree)[][] terms;
    private readonly double[] coefficients;

    private PolynomialChaos(PolynomialBasis[] bases, (int, int)[][] terms, double[] coefficients)
    {
        this.bases = bases;
        this.terms = terms;
        this.coefficients = coefficients;
    }

    /// <summary>The highest degree that so many runs can carry in so many inputs.</summary>
    public static int MostDegree(int inputs, int runs) => Math.Clamp(runs / (3 * inputs), 2, 10);

    public static PolynomialChaos Fit(
        PolynomialBasis[] bases,
        IReadOnlyList<double[]> points,
        double[] values
    )
    {
        (int, int)[][] candidates = Candidates(bases);
        var all = new PolynomialChaos(bases, candidates, []);
        Matrix<double> design = Matrix<double>.Build.DenseOfRowArrays(points.Select(all.TermsAt));
        var target = Vector<double>.Build.DenseOfArray(values);
        int[] chosen = Select(design, target);
        Vector<double> solution = Matrix<double>
            .Build.DenseOfColumnVectors(chosen.Select(design.Column))
            .QR()
            .Solve(target);
        return new(bases, [.. chosen.Select(term => candidates[term])], [.. solution]);
    }

    [MethodImpl(Lanes.Hot)]
    public double At(double[] point)
    {
        double[] values = TermsAt(point);
        double sum = 0;
        for (int term = 0; term < values.Length; term++)
        {
            sum += coefficients[term] * values[term];
        }

        return sum;
    }

    /// <summary>The constant, and then terms of up to three inputs, the simplest first.</summary>
    private static (int, int)[][] Candidates(PolynomialBasis[] bases)
    {
        int mostDegree = bases.Max(basis => basis.Degree);
        IEnumerable<(int Input, int Degree)[]> Terms(int firstInput, int factors, int degree) =>
            factors == 0
                ? (
                    degree == 0
                        ?
                        [
                            [],
                        ]
                        : []
                )
                : from input in Enumerable.Range(firstInput, bases.Length - firstInput)
                from own in Enumerable.Range(1, Math.Min(degree, bases[input].Degree))
                from rest in Terms(input + 1, factors - 1, degree - own)
                select ((int, int)[])[(input, own), .. rest];
        IEnumerable<(int, int)[]> varying =
            from degree in Enumerable.Range(1, Math.Max(mostDegree, 3))
            from factors in Enumerable.Range(1, Math.Min(degree, 3))
            from term in Terms(0, factors, degree)
            select term;
        return
        [
            [],
            .. varying.Take(Math.Max(MostCandidates, bases.Length)),
        ];
    }

    /// <summary>Forward selection, with each column kept orthogonal to those already taken.</summary>
    private static int[] Select(Matrix<double> design, Vector<double> target)
    {
        const int Patience = 8;
        int runs = design.RowCount;
        Vector<double>[] columns = [.. design.EnumerateColumns()];
        Vector<double> residual = target.Clone();
        Vector<double> leverage = Vector<double>.Build.Dense(runs);
        List<int> taken = [];
        double leastError = double.PositiveInfinity;
        int bestCount = 0;

        // Among many terms some fit by chance, so a later and less simple one must do a little better.
        double Gain(int term) =>
            columns[term].DotProduct(columns[term]) is var size && size > 1e-8 * runs
                ? Elementary.Square(columns[term].DotProduct(residual)) / size / Math.Pow(term + 1, 0.15)
                : -1;
        for (
            int next = 0;
            taken.Count < Math.Min(runs / 2, 200) && taken.Count - bestCount < Patience && Gain(next) >= 0;
            next = Enumerable.Range(0, columns.Length).MaxBy(Gain)
        )
        {
            Vector<double> direction = columns[next].Normalize(2);
            taken.Add(next);
            residual -= direction * direction.DotProduct(residual);
            leverage += direction.PointwisePower(2);
            columns = Array.ConvertAll(columns, column => column - direction * direction.DotProduct(column));

            // The last factor is the price of having chosen the terms on the same runs.
            double leftOut = residual.PointwiseDivide(1 - leverage).PointwisePower(2).Sum();
            double error = leftOut * Math.Pow(1 + Math.Log(columns.Length) / runs, taken.Count);
            if (error < leastError)
            {
                leastError = error;
                bestCount = taken.Count;
            }
        }

        return [.. taken.Take(Math.Max(bestCount, 1))];
    }

    [MethodImpl(Lanes.Hot)]
    private double[] TermsAt(double[] point)
    {
        const int Room = 11;
        Span<double> polynomials =
            bases.Length <= 100 ? stackalloc double[Room * bases.Length] : new double[Room * bases.Length];
        for (int input = 0; input < bases.Length; input++)
        {
            bases[input].At(point[input], polynomials[(Room * input)..]);
        }

        double[] values = new double[terms.Length];
        for (int term = 0; term < values.Length; term++)
        {
            values[term] = 1;
            foreach (var (input, degree) in terms[term])
            {
                values[term] *= polynomials[Room * input + degree];
            }
        }

        return values;
    }
}
