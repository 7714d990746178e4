using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public sealed class SolutionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_solution_passes_its_check_and_a_wrong_answer_gets_a_hint()
    {
        Notebooks.RailRisk(scratch.Folder, "new", ".").Succeeded();
        string[] solutions = Notebooks.In(scratch.PathOf("notebooks/solutions"));
        Assert.Equal(
            Notebooks.In(Notebooks.Folder).Skip(1).Select(Path.GetFileName),
            solutions.Select(Path.GetFileName)
        );
        int[] counts = Array.ConvertAll(solutions, path =>
            Notebooks
                .Cells(Path.Combine(Notebooks.Folder, Path.GetFileName(path)))
                .Count(cell =>
                    Notebooks.Text(cell["source"]).Contains(".Check(null)", StringComparison.Ordinal)
                )
        );
        foreach (var (path, count) in solutions.Zip(counts))
        {
            JsonNode notebook = JsonNode.Parse(File.ReadAllText(path))!;
            notebook["cells"]!
                .AsArray()
                .Add(
                    JsonNode.Parse(
                        Notebooks.Of(
                            string.Concat(
                                Enumerable
                                    .Range(1, count)
                                    .Select(number => $"Exercise{number}.Check(-12345).Display();")
                            )
                        )
                    )!["cells"]![0]!.DeepClone()
                );
            File.WriteAllText(path, notebook.ToJsonString());
        }

        Notebooks.RailRisk(scratch.Folder, "run", "notebooks/solutions").Succeeded();
        Assert.All(solutions.Zip(counts), lesson =>
        {
            string[] outputs = Notebooks.Outputs(scratch.PathOf($"output/{Path.GetFileName(lesson.First)}"));
            int Saying(string text) =>
                outputs.Count(output => output.Contains(text, StringComparison.Ordinal));
            Assert.Equal(
                (lesson.First, lesson.Second, lesson.Second),
                (lesson.First, Saying(">Right: "), Saying(">Not yet: -12345 is too low. "))
            );
        });
    }
}
