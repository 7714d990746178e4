namespace RailRisk;

/// <summary>
/// Turns the values of a model's inputs into the probabilities of one fork's branches. A branch that is a
/// fault gets 1.
/// </summary>
internal sealed class ForkShares
{
    private const int NoInput = -1;

    private readonly int[] inputOfBranch;

    /// <param name="fork">The fork.</param>
    /// <param name="firstBranch">Where its branches start among all those of the tree.</param>
    /// <param name="inputs">The model's inputs, to which the fork's are added.</param>
    public ForkShares(Fork fork, int firstBranch, List<Input> inputs)
    {
        Fork = fork;
        FirstBranch = firstBranch;
        inputOfBranch = new int[fork.Branches.Length];
        for (int branch = 0; branch < inputOfBranch.Length; branch++)
        {
            inputOfBranch[branch] = NoInput;
            if (fork.InputOf(branch) is { } input)
            {
                inputOfBranch[branch] = inputs.Count;
                inputs.Add(input);
            }
        }
    }

    public Fork Fork { get; }

    public int FirstBranch { get; }

    /// <summary>The probability of each branch, with every input at its mean.</summary>
    public static double[] AtMeans(Fork fork)
    {
        List<Input> inputs = [];
        var alone = new ForkShares(fork, 0, inputs);
        double[] shares = new double[fork.Branches.Length];
        alone.Fill([.. inputs.Select(input => input.Distribution.Mean)], shares);
        return shares;
    }

    /// <summary>Fills in this fork's part of the probabilities of all branches.</summary>
    public void Fill(ReadOnlySpan<double> values, Span<double> allShares)
    {
        Span<double> shares = allShares.Slice(FirstBranch, inputOfBranch.Length);
        double sum = 0;
        for (int branch = 0; branch < shares.Length; branch++)
        {
            bool hasInput = inputOfBranch[branch] != NoInput;
            shares[branch] = hasInput ? values[inputOfBranch[branch]] : 1;
            sum += hasInput ? shares[branch] : 0;
        }

        if (Fork.Rest >= 0)
        {
            shares[Fork.Rest] = Rest(sum);
        }

        for (int branch = 0; Fork.Normalises && branch < shares.Length; branch++)
        {
            shares[branch] /= sum;
        }
    }

    private double Rest(double others)
    {
        // A last branch that was given keeps its own digits while the others still leave it that much.
        if (
            Fork.Branches[Fork.Rest].Chance.Probability?.Minimum is { } given
            && Math.Abs(others + given - 1) < 1e-15
        )
        {
            return given;
        }

        if (!(others <= 1 + Fork.Tolerance))
        {
            throw Fork.Error(
                $"would sum to more than 1: all but the last give {Wording.Rounded(others)}. "
                    + "Vary them less, or ask to normalise."
            );
        }

        return Math.Max(1 - others, 0);
    }
}
