using System.Diagnostics;
using System.Xml.Linq;
using static RailRisk.Tests.Measurement;

namespace RailRisk.Tests;

internal static class TreeBenchmarks
{
    public static IEnumerable<Measurement> Run()
    {
        foreach (
            string path in Repository.ReferenceFolder is null
                ? []
                : Directory
                    .GetFiles(Repository.Reference("mef/Aralia"))
                    .Order(StringComparer.Ordinal)
                    .ToArray()
        )
        {
            double ours = WarmSeconds(() =>
                OpenPsaFile
                    .Open(path)
                    .TopGates.Select(gate => gate.Analyse())
                    .Sum(analysis => analysis.Probability + analysis.CutSetCount)
            );
            yield return new(
                $"{Path.GetFileNameWithoutExtension(path)}: read, "
                    + $"solved and cut sets counted in {1000 * ours:F1} ms. Times SCRAM",
                ScramSeconds(path) / ours,
                AtLeast: 1
            );
        }

        foreach (
            string path in Repository.ReferenceFolder is null
                ? []
                : Directory
                    .GetFiles(Repository.Reference("mef/large"))
                    .Order(StringComparer.Ordinal)
                    .ToArray()
        )
        {
            Fault top = OpenPsaFile.Open(path).TopGates[0];
            double ours = WarmSeconds(() => top.Analyse().Probability);
            yield return new(
                $"{Path.GetFileNameWithoutExtension(path)}: " + $"solved in {1000 * ours:F1} ms. Times SCRAM",
                ScramSeconds(path, "-l", "1") / ours,
                AtLeast: 1
            );
        }

        EventTree Binary(int events) =>
            Enumerable
                .Range(0, events)
                .Aggregate(new EventTree("Fire", 1), (tree, i) => tree.Then($"E{i}", 0.3));
        yield return new(
            "131,072 sequences and their F-N curve, s",
            Seconds(() => new Risk(Binary(17), sequence => sequence.Number % 500).Curve),
            AtMost: 1
        );
        yield return new("Refusing 2^40 sequences, s", Seconds(() => Refusal(() => Binary(40))));
    }

    /// <summary>The best of a second's runs, by when the runtime has compiled the code in full.</summary>
    private static double WarmSeconds(Func<object> work) =>
        Seconds(work, runs: Math.Max(5, (int)(1 / Seconds(work))));

    /// <summary>
    /// The time of its analysis as it reports it, which leaves out its start, its reading and its writing.
    /// </summary>
    private static double? ScramSeconds(string path, params string[] options)
    {
        using var scratch = new Scratch();
        return !Repository.HasProgram("scram")
            ? null
            : Enumerable
                .Range(0, 3)
                .Min(_ =>
                {
                    Repository
                        .Run(
                            scratch.Folder,
                            ["scram", "--bdd", "--probability", "true", .. options, path, "-o", "report.xml"]
                        )
                        .Succeeded();
                    return XDocument
                        .Load(scratch.PathOf("report.xml"))
                        .Descendants("calculation-time")
                        .Elements()
                        .Sum(part => (double)part);
                });
    }

    private static string Refusal(Func<object> work)
    {
        try
        {
            work();
        }
        catch (InvalidInputException exception)
        {
            return exception.Message;
        }

        throw new UnreachableException("It was not refused.");
    }
}
