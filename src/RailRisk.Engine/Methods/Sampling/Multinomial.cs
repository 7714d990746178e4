namespace RailRisk;

/// <summary>Deals a number of draws among classes, at a cost that hardly grows with that number.</summary>
internal static class Multinomial
{
    public static double[] Draw(double draws, IReadOnlyList<double> weights, RandomStream stream)
    {
        var shares = new Shares(weights);
        double[] counts = new double[weights.Count];
        for (int i = 0; i < counts.Length && draws > 0; i++)
        {
            double remaining = shares.From(i);
            double after = shares.From(i + 1);
            counts[i] =
                after > 0
                    ? BinomialQuantile(
                        draws,
                        shares.Each[i] / remaining,
                        after / remaining,
                        stream.Uniform(i)
                    )
                    : draws;
            draws -= counts[i];
        }

        return counts;
    }

    private static double BinomialQuantile(double trials, double success, double failure, double probability)
    {
        double score = StandardNormal.Quantile(probability);
        double variance = trials * success * failure;
        double skew = (score * score - 1) * (failure - success) / 6;
        double count = Math.Clamp(
            Math.Round(trials * success + score * Math.Sqrt(variance) + skew),
            0,
            trials
        );
        if (success == 0 || variance > 1e4)
        {
            // The skew-corrected normal is then right to a small part of one count.
            return success == 0 ? 0 : count;
        }

        bool Reaches(double k) =>
            k >= trials || IncompleteBeta.Tails(k + 1, trials - k, success, failure).Upper >= probability;
        while (!Reaches(count))
        {
            count++;
        }

        while (count > 0 && Reaches(count - 1))
        {
            count--;
        }

        return count;
    }
}
