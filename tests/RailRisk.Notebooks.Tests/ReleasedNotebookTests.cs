namespace RailRisk.Tests;

/// <summary>
/// Users' working folders hold copies of the released notebooks, their setup.csx and their data.
/// </summary>
public sealed class ReleasedNotebookTests : IDisposable
{
    private static readonly string Released = Repository.PathOf("tests/fixtures/release-0.1/workspace");

    private readonly Scratch scratch = new();

    public ReleasedNotebookTests()
    {
        foreach (string path in Directory.GetFiles(Released, "*", SearchOption.AllDirectories))
        {
            scratch.Write(Path.GetRelativePath(Released, path), File.ReadAllBytes(path));
        }
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_released_assessment_lesson_still_finds_its_warning_by_its_words()
    {
        Notebooks.RailRisk(scratch.Folder, "run", "notebooks/07-tunnel-assessment.ipynb").Succeeded();
        string[] outputs = Notebooks.Outputs(scratch.PathOf("output/07-tunnel-assessment.ipynb"));
        string table = Assert.Single(outputs, output =>
            output.Contains("Outside its range", StringComparison.Ordinal)
        );
        Assert.Contains(">yes<", table, StringComparison.Ordinal);
    }

    [SlowFact]
    public void Every_released_lesson_and_solution_runs()
    {
        foreach (string folder in new[] { "notebooks", "notebooks/solutions" })
        {
            string output = scratch.PathOf($"output/{folder}");
            Notebooks.RailRisk(scratch.Folder, "run", folder, "--out", output).Succeeded();
            Assert.Equal(Notebooks.In(scratch.PathOf(folder)).Length, Notebooks.In(output).Length);
            Assert.All(Notebooks.In(output), path => Assert.NotEmpty(Notebooks.Outputs(path)));
        }
    }
}
