using System.Globalization;
using static RailRisk.Tests.Measurement;

namespace RailRisk.Tests;

internal static class FittingBenchmarks
{
    public static IEnumerable<Measurement> Run()
    {
        string? times = Repository.ReferenceFolder is null
            ? null
            : Repository.Reference("response/london_dwelling_fires_2009.csv");
        double[]? values = times is null
            ? null
            :
            [
                .. File.ReadLines(times)
                    .Skip(1)
                    .Select(line => double.Parse(line, CultureInfo.InvariantCulture)),
            ];
        double? ours = values is null ? null : Seconds(() => Observations.Exact(values).Fit(), runs: 50);
        double? scipy = times is null ? null : PeerSeconds(OwnPeer("fit_peer.py"), times);
        yield return new("Seven families on 6,708 response times, ms", 1000 * ours);
        yield return new("SciPy, ms", 1000 * scipy);
        yield return new("Times SciPy", scipy / ours, AtLeast: 10);

        using var scratch = new Scratch();
        double ReadAndFit(int rows)
        {
            var random = new Random(1);
            Distribution source = Lognormal.FromMeanAndSd(300, 120);
            string path = scratch.Write(
                $"{rows}.csv",
                "time\n"
                    + string.Join(
                        '\n',
                        Enumerable.Range(0, rows).Select(_ => source.Quantile(random.NextDouble()))
                    )
            );
            return Seconds(() => DataFile.Open(path).Observations().Fit(), runs: 3);
        }

        double small = ReadAndFit(100_000);
        double large = ReadAndFit(1_000_000);
        yield return new("Read and fit 1e5 distinct values, s", small);
        yield return new("Read and fit 1e6 distinct values, s", large);
        yield return new("Growth for ten times the rows", large / small, AtMost: 13);
    }
}
