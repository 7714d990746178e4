namespace RailRisk;

/// <summary>How a group's failures are shared out by the number that fail together.</summary>
internal enum CommonCauseModel
{
    BetaFactor,
    MultipleGreekLetter,
    AlphaFactor,
    PhiFactor,
}

/// <summary>
/// The models of NUREG/CR-5485, appendix A. Each gives Q_k / Q: the probability that one cause fails a given
/// k of the n members, over the total probability of one member.
/// </summary>
internal static class CommonCauseModels
{
    public static double Share(
        CommonCauseModel model,
        ReadOnlySpan<double> factors,
        int together,
        int members
    ) =>
        model switch
        {
            CommonCauseModel.BetaFactor => together == 1 ? 1 - factors[0] : factors[0],
            CommonCauseModel.MultipleGreekLetter => MultipleGreekLetter(factors, together, members),
            CommonCauseModel.AlphaFactor => AlphaFactor(factors, together, members),
            _ => factors[together - 1],
        };

    /// <summary>The numbers of members that can fail together.</summary>
    public static IEnumerable<int> Sizes(CommonCauseModel model, int factors, int members) =>
        model switch
        {
            CommonCauseModel.BetaFactor => [1, members],
            CommonCauseModel.MultipleGreekLetter => Enumerable.Range(1, factors + 1),
            _ => Enumerable.Range(1, factors),
        };

    /// <summary>
    /// Q_k / Q = β γ … (1 - the next letter) / C(n - 1, k - 1), with k - 1 letters in the product.
    /// </summary>
    private static double MultipleGreekLetter(ReadOnlySpan<double> letters, int together, int members)
    {
        double atLeastSoMany = 1;
        foreach (double letter in letters[..(together - 1)])
        {
            atLeastSoMany *= letter;
        }

        double noMore = together <= letters.Length ? 1 - letters[together - 1] : 1;
        return atLeastSoMany * noMore / SetsWithOneMember(together, members);
    }

    /// <summary>
    /// Q_k / Q = k α_k / (C(n - 1, k - 1) Σ i α_i), for members that are tested at the same time.
    /// </summary>
    private static double AlphaFactor(ReadOnlySpan<double> alphas, int together, int members)
    {
        double meanFailed = 0;
        for (int count = 1; count <= alphas.Length; count++)
        {
            meanFailed += count * alphas[count - 1];
        }

        return together * alphas[together - 1] / (SetsWithOneMember(together, members) * meanFailed);
    }

    private static double SetsWithOneMember(int together, int members) =>
        MathNet.Numerics.SpecialFunctions.Binomial(members - 1, together - 1);
}
