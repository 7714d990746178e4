namespace RailRisk.Tests;

/// <summary>What a teacher hands out, and how what comes back is marked.</summary>
public sealed class CourseTests : IDisposable
{
    private const string Setup = "#load \"setup.csx\"\nusing RailRisk;";
    private const string Checks = "#load \"exercises/05-reliability-methods.csx\"";

    // From a normal table, the index for one in a million.
    private const string RightAnswer = "Exercise1.Check(4.753)";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_notebook_is_marked_by_the_teachers_checks_and_loses_only_its_own_marks()
    {
        Notebooks.RailRisk(scratch.Folder, "new", ".").Succeeded();
        void HandIn(string name, params string[] cells) =>
            scratch.Write($"in/{name}.ipynb", Notebooks.Of([Setup, Checks, .. cells]));
        HandIn("a-fails", "int[] none = []; none[0]", RightAnswer, "Exercise2.Check(1)");
        HandIn("b-hangs", RightAnswer, "while (true) { }");
        HandIn("c-own-check", "var Exercise1 = new Exercise(() => 1, 0.1, \"\");", "Exercise1.Check(1)");
        scratch.Write("in/학생/05-reliability-methods.ipynb", "{ cut off");

        Outcome outcome = Notebooks
            .RailRisk(scratch.Folder, "grade", "in", "--out", "marks.csv", "--timeout", "45")
            .Succeeded();

        Assert.Contains("runs the students' code", outcome.Error, StringComparison.Ordinal);
        string[] rows = File.ReadAllLines(scratch.PathOf("marks.csv"));
        Assert.Equal(
            [
                "file,lesson,right,asked,Exercise1,Exercise2",
                "a-fails.ipynb,05-reliability-methods,1,2,right,wrong",
                "b-hangs.ipynb,05-reliability-methods,1,2,right,no answer",
                "c-own-check.ipynb,05-reliability-methods,0,2,wrong,no answer",
                "학생/05-reliability-methods.ipynb,05-reliability-methods,0,2,no answer,no answer",
            ],
            rows.Select(row => string.Join(',', row.Split(',')[..6]))
        );
        Assert.Contains("Cell 3 failed", rows[1], StringComparison.Ordinal);
        Assert.Contains("Cell 4 was stopped at the limit of 45 s", rows[2], StringComparison.Ordinal);
    }

    [SlowFact]
    public void A_students_folder_checks_answers_without_showing_them()
    {
        Notebooks.RailRisk(scratch.Folder, "new", ".", "--student").Succeeded();
        Assert.False(Directory.Exists(scratch.PathOf("notebooks/solutions")));
        string check = File.ReadAllText(scratch.PathOf("notebooks/exercises/05-reliability-methods.csx"));
        Assert.DoesNotContain("Reliability", check, StringComparison.Ordinal);
        Assert.DoesNotContain("4.75", check, StringComparison.Ordinal);

        string mine = scratch.Write(
            "notebooks/mine.ipynb",
            Notebooks.Of(Setup, Checks, RightAnswer, "Exercise1.Check(3)")
        );
        Notebooks.RailRisk(scratch.Folder, "run", mine).Succeeded();
        string[] outputs = Notebooks.Outputs(scratch.PathOf("output/mine.ipynb"));
        Assert.Contains("Right: 4.753", outputs[^2], StringComparison.Ordinal);
        Assert.Contains("3 is too low", outputs[^1], StringComparison.Ordinal);
        Assert.Equal(2, Notebooks.RailRisk(scratch.Folder, "grade", "notebooks").ExitCode);
    }

    [Fact]
    public void A_working_folder_has_the_reference_and_every_file_that_its_lessons_link_to()
    {
        Notebooks.RailRisk(scratch.Folder, "new", ".").Succeeded();
        Assert.True(File.Exists(scratch.PathOf("environment.md")));
        string reference = File.ReadAllText(scratch.PathOf("docs/reference.html"));
        Assert.Contains("StopIfAsked", reference, StringComparison.Ordinal);
        Assert.Contains(
            "The usual width of a journal&#39;s single column",
            reference,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("PlotlyLayout", reference, StringComparison.Ordinal);

        IEnumerable<string> links = Notebooks
            .In(scratch.PathOf("notebooks"))
            .SelectMany(Notebooks.Cells)
            .SelectMany(cell => Notebooks.Text(cell["source"]).Split("](../").Skip(1))
            .Select(rest => rest.Split(')', '#')[0]);
        Assert.All(links, link => Assert.True(File.Exists(scratch.PathOf(link)), link));
    }
}
