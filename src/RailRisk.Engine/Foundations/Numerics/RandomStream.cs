using static RailRisk.Lanes;

namespace RailRisk;

/// <summary>
/// Random numbers by position: SplitMix64 (Steele, Lea and Flood 2014) used as a function of a counter.
/// Number i needs no earlier number, so threads and vector lanes can take any part of the stream.
/// </summary>
internal readonly record struct RandomStream(ulong Key)
{
    /// <summary>
    /// 2^-53. Uniform numbers are the middles of 2^52 equal steps, so neither 0 nor 1 occurs.
    /// </summary>
    public const double SmallestUniform = 1.0 / (1L << 53);

    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;
    private const ulong FirstMultiplier = 0xBF58476D1CE4E5B9;
    private const ulong SecondMultiplier = 0x94D049BB133111EB;

    /// <summary>Hears of every seed used, so that a page can record them.</summary>
    public static event Action<long>? Seeded;

    public static RandomStream FromSeed(long seed)
    {
        Seeded?.Invoke(seed);
        return new RandomStream(0).Branch(seed);
    }

    /// <summary>Turns the top 52 bits of each word into a uniform number.</summary>
    [MethodImpl(Inline)]
    public static Doubles ToUniform(Words bits) =>
        ((bits >>> 12) | Doubles.One.AsUInt64()).AsDouble() - All(1 - SmallestUniform);

    /// <summary>
    /// Brings a probability that rounding pushed to 0 or 1 back into the range of uniform numbers.
    /// </summary>
    [MethodImpl(Inline)]
    public static Doubles Inside(Doubles probability) =>
        Vector512.ClampNative(probability, All(SmallestUniform), All(1 - SmallestUniform));

    /// <summary>An independent stream, one for each number.</summary>
    public RandomStream Branch(long number) => new(Bits(number));

    public double Uniform(long position) => ((Bits(position) >> 12) + 0.5) / (1L << 52);

    /// <summary>
    /// One uniform number from each of so many equal slices, shuffled: an axis of a small Latin hypercube.
    /// </summary>
    public double[] Strata(int count)
    {
        RandomStream self = this;
        double Within(int slice) =>
            Math.Min((slice + self.Uniform(count + slice)) / count, 1 - SmallestUniform);
        IEnumerable<int> shuffled = Enumerable.Range(0, count).OrderBy(slice => self.Bits(slice));
        return [.. shuffled.Select(Within)];
    }

    /// <summary>The first standard normal numbers of the stream.</summary>
    public double[] Normals(int count)
    {
        double[] values = new double[RoundUp(count)];
        Fill(values, 0);
        for (int start = 0; start < values.Length; start += BlockLength)
        {
            NormalScores.FromProbabilities(
                values.AsSpan(start, Math.Min(BlockLength, values.Length - start))
            );
        }
        return values[..count];
    }

    public ulong Bits(long position)
    {
        ulong bits = Key + ((ulong)position + 1) * GoldenGamma;
        bits = (bits ^ (bits >> 30)) * FirstMultiplier;
        bits = (bits ^ (bits >> 27)) * SecondMultiplier;
        return bits ^ (bits >> 31);
    }

    /// <summary>Fills with the uniform numbers at positions first, first + stride, and so on.</summary>
    [MethodImpl(Hot)]
    public void Fill(Span<double> uniforms, long first, long stride = 1)
    {
        ulong step = (ulong)stride * GoldenGamma;
        Words counter = AllWords(Key + ((ulong)first + 1) * GoldenGamma) + Words.Indices * step;
        foreach (ref Doubles uniform in Of(uniforms))
        {
            Words bits = (counter ^ (counter >>> 30)) * FirstMultiplier;
            bits = (bits ^ (bits >>> 27)) * SecondMultiplier;
            uniform = ToUniform(bits ^ (bits >>> 31));
            counter += AllWords(step * Width);
        }
    }
}
