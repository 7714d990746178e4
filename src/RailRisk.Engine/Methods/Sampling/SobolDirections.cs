using System.Collections.Concurrent;
using System.Numerics;

namespace RailRisk;

/// <summary>The direction numbers of the Sobol sequence, bit-reversed: bit 0 is worth one half.</summary>
internal static class SobolDirections
{
    /// <summary>A replication may have up to 2^40 points.</summary>
    public const int Bits = 40;

    /// <summary>
    /// Joe and Kuo's (2008) starting values for dimensions 2 to 21. Later dimensions start from fixed random
    /// values (Jäckel 2002).
    /// </summary>
    private static readonly ulong[][] Published =
    [
        [1],
        [1, 3],
        [1, 3, 1],
        [1, 1, 1],
        [1, 1, 3, 3],
        [1, 3, 5, 13],
        [1, 1, 5, 5, 17],
        [1, 1, 5, 5, 5],
        [1, 1, 7, 11, 19],
        [1, 1, 5, 1, 1],
        [1, 1, 1, 3, 11],
        [1, 3, 5, 5, 31],
        [1, 3, 3, 9, 7, 49],
        [1, 1, 1, 15, 21, 21],
        [1, 3, 1, 13, 27, 49],
        [1, 1, 1, 15, 7, 5],
        [1, 3, 1, 15, 13, 25],
        [1, 1, 5, 5, 19, 61],
        [1, 3, 7, 11, 23, 15, 103],
        [1, 3, 7, 13, 13, 15, 69],
    ];

    private static readonly ConcurrentDictionary<int, ulong[]> Known = new();
    private static readonly List<uint> Polynomials = [0b11];

    public static ulong[] Of(int dimension) => Known.GetOrAdd(dimension, Compute);

    private static ulong[] Compute(int dimension)
    {
        var numbers = new ulong[Bits];
        Array.Fill(numbers, 1UL);
        if (dimension > 0)
        {
            uint polynomial = PrimitivePolynomial(dimension - 1);
            int degree = BitOperations.Log2(polynomial);
            for (int k = 0; k < degree; k++)
            {
                numbers[k] =
                    dimension <= Published.Length
                        ? Published[dimension - 1][k]
                        : (new RandomStream(0).Branch(dimension).Bits(k) >> (63 - k)) | 1;
            }

            for (int k = degree; k < Bits; k++)
            {
                numbers[k] = numbers[k - degree];
                for (int lag = 1; lag <= degree; lag++)
                {
                    numbers[k] ^= ((polynomial >> (degree - lag)) & 1) * (numbers[k - lag] << lag);
                }
            }
        }

        return [.. numbers.Select((number, k) => SobolDesign.Reverse(Lanes.AllWords(number << (63 - k)))[0])];
    }

    /// <summary>The primitive polynomials over GF(2) in rising order, one bit a coefficient.</summary>
    private static uint PrimitivePolynomial(int index)
    {
        lock (Polynomials)
        {
            for (uint candidate = Polynomials[^1] + 2; Polynomials.Count <= index; candidate += 2)
            {
                if (IsPrimitive(candidate))
                {
                    Polynomials.Add(candidate);
                }
            }

            return Polynomials[index];
        }
    }

    /// <summary>
    /// A polynomial is primitive when the powers of x pass through every non-zero remainder before returning
    /// to 1.
    /// </summary>
    private static bool IsPrimitive(uint polynomial)
    {
        uint top = 1u << BitOperations.Log2(polynomial);
        uint power = 1;
        uint period = 0;
        do
        {
            power <<= 1;
            power ^= power >= top ? polynomial : 0;
            period++;
        } while (power != 1);
        return period == top - 1;
    }
}
