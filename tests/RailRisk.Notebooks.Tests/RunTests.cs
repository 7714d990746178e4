namespace RailRisk.Tests;

public sealed class RunTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void A_failing_cell_fails_the_run_and_is_named()
    {
        scratch.Write("broken.ipynb", Notebooks.Of("1 + 1", "int[] none = [];\nnone[0]", "\"never\""));
        Outcome outcome = Run("broken.ipynb");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(
            "broken.ipynb, cell 2 (`int[] none = [];`) failed. IndexOutOfRangeException",
            outcome.Error,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("   at ", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(2, Notebooks.Outputs(scratch.PathOf("output/broken.ipynb")).Length);
    }

    [Fact]
    public void Parameters_are_overridden_as_values_of_their_type()
    {
        scratch.Write(
            "a.ipynb",
            Notebooks.Of(
                Notebooks.Setup,
                "// parameters\nlong samples = 5; var speed = 1.5; string name = \"\"; "
                    + "var method = SamplingMethod.MonteCarlo;",
                "Console.Write($\"{samples} {speed / 4} {name} {method}\");"
            )
        );
        Run(
                "a.ipynb",
                "-p",
                "samples=1e6",
                "-p",
                "speed=2",
                "-p",
                "name=\"; <b>",
                "-p",
                "method=latin-hypercube"
            )
            .Succeeded();
        Assert.Equal(
            "1000000 0.5 \"; <b> LatinHypercube",
            Notebooks.Outputs(scratch.PathOf("output/a.ipynb"))[^1]
        );

        Outcome unknown = Run("a.ipynb", "-p", "sample=1");
        Assert.Equal(2, unknown.ExitCode);
        Assert.Contains("Did you mean 'samples'", unknown.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_users_own_file_is_never_overwritten()
    {
        string notebook = Notebooks.Of("1");
        scratch.Write("a.ipynb", notebook);
        scratch.Write("output/a.html", "mine");
        Assert.Equal((2, 2), (Run("a.ipynb").ExitCode, Run("a.ipynb", "--out", ".").ExitCode));
        Assert.Equal(
            ("mine", notebook),
            (File.ReadAllText(scratch.PathOf("output/a.html")), File.ReadAllText(scratch.PathOf("a.ipynb")))
        );
    }

    [Fact]
    public void A_mistake_in_a_study_cell_names_its_line()
    {
        scratch.Write(
            "a.ipynb",
            Notebooks.Of(Notebooks.Setup, "#!study mine\nkind = \"survival\"\n[inputs]\nwalking_sped_m_s = 1")
        );
        Outcome outcome = Run("a.ipynb");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(
            "The #!study cell, line 4: the key inputs.walking_sped_m_s",
            outcome.Error,
            StringComparison.Ordinal
        );
    }

    [NeedsFact(Browser.Program)]
    public async Task A_users_own_Plotly_chart_and_odd_labels_draw_offline()
    {
        scratch.Write(
            "a.ipynb",
            Notebooks.Of(
                Notebooks.Setup,
                "Plotly.NET.CSharp.Chart.Line<int, int, string>([1, 2], [3, 4])",
                "new Figure(\"<b>x</b> & 'y'</script>\", \"속도\").Line(\"a\", [1, 2], [3.0, 4])"
            )
        );
        Run("a.ipynb").Succeeded();
        await using Browser browser = await Browser.StartAsync();
        await browser.OpenAsync(scratch.PathOf("output/a.html"));
        Assert.Equal(2, await browser.CountAsync(".scatterlayer .trace"));
        Assert.Equal(
            "<b>x</b> & 'y'</script>",
            await browser.Page.EvaluateExpressionAsync<string>(
                "document.querySelector('.xtitle').textContent"
            )
        );
        Assert.Empty(browser.Faults);
    }

    public void Dispose() => scratch.Dispose();

    private Outcome Run(params string[] arguments) =>
        Notebooks.RailRisk(scratch.Folder, ["run", .. arguments]);
}
