namespace RailRisk;

/// <summary>
/// Points in the unit cube. Each is uniform, and depends only on the seed, its replication and its number.
/// </summary>
internal abstract class Design
{
    public static Design Create(SamplingMethod method, long seed, Replications replications) =>
        method switch
        {
            SamplingMethod.MonteCarlo => new MonteCarloDesign(
                RandomStream.FromSeed(seed),
                replications.Count
            ),
            SamplingMethod.LatinHypercube => new LatinHypercubeDesign(
                RandomStream.FromSeed(seed),
                replications
            ),
            SamplingMethod.Sobol => new SobolDesign(RandomStream.FromSeed(seed)),
            _ => throw new InvalidInputException(
                $"The sampling method is {method}. Give MonteCarlo, LatinHypercube or Sobol."
            ),
        };

    /// <summary>
    /// Fills with one coordinate of consecutive points. <paramref name="first"/> is a multiple of the vector
    /// width.
    /// </summary>
    public abstract void Fill(Span<double> uniforms, Axis axis, int replication, long first);

    private sealed class MonteCarloDesign(RandomStream stream, int replications) : Design
    {
        // Dealing one stream to the replications makes the estimate the same however many there are.
        public override void Fill(Span<double> uniforms, Axis axis, int replication, long first) =>
            stream.Branch(axis.Input).Fill(uniforms, first * replications + replication, replications);
    }
}

/// <summary>One coordinate of a design.</summary>
/// <param name="Input">
/// The position among all inputs. It picks the random numbers, which so stay the same when another input is
/// fixed.
/// </param>
/// <param name="Dimension">
/// The position among the random inputs. Low Sobol dimensions are the best, and none is spent on a fixed
/// input.
/// </param>
internal readonly record struct Axis(int Input, int Dimension);
