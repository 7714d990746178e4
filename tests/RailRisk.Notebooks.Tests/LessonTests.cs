using System.Text.RegularExpressions;

namespace RailRisk.Tests;

/// <summary>The README's first command, run once for all the tests of its output.</summary>
public sealed class Lessons : IDisposable
{
    public Lessons() =>
        Notebooks
            .RailRisk(Repository.Root, "run", "--out", Output.Folder, "--figure-formats", "html")
            .Succeeded();

    internal Scratch Output { get; } = new();

    public void Dispose() => Output.Dispose();
}

public sealed partial class LessonTests(Lessons lessons) : IClassFixture<Lessons>
{
    private static readonly string[] Names =
    [
        .. Notebooks.In(Notebooks.Folder).Select(path => Path.GetFileNameWithoutExtension(path)),
    ];

    [Fact]
    public void Notebooks_are_committed_without_outputs() =>
        Assert.All(
            Directory
                .GetFiles(Notebooks.Folder, "*.ipynb", SearchOption.AllDirectories)
                .Where(path => !path.Contains(".ipynb_checkpoints", StringComparison.Ordinal)),
            path => Assert.Empty(Notebooks.Outputs(path))
        );

    [Fact]
    public void Notebooks_are_in_the_format_that_stays_trusted_when_a_cell_is_added() =>
        Assert.All(Notebooks.In(Notebooks.Folder), path =>
        {
            Assert.Contains("\"nbformat_minor\": 4", File.ReadAllText(path), StringComparison.Ordinal);
            Assert.All(Notebooks.Cells(path), cell => Assert.Null(cell["id"]));
        });

    [Fact]
    public void A_users_own_Plotly_chart_is_written_with_the_figures() =>
        Assert.Contains(
            "Logarithm of the probability",
            File.ReadAllText(lessons.Output.PathOf("figures/05-reliability-methods-plotly-01.html")),
            StringComparison.Ordinal
        );

    [NeedsFact(Browser.Program)]
    public async Task The_first_lesson_plays_an_incident_to_its_end()
    {
        const string Caption = "document.querySelector('.railrisk-caption').textContent";
        await using Browser browser = await Browser.StartAsync();
        await browser.OpenAsync(lessons.Output.PathOf("00-start-here.html"));
        await browser.Page.FocusAsync(".railrisk-player input");
        await browser.Page.Keyboard.PressAsync("Home");
        await browser.Page.WaitForExpressionAsync(
            $"{Caption}.includes('aboard, 0 walking, 0 overcome, 0 safe')"
        );
        await browser.Page.ClickAsync(".railrisk-player button");
        await browser.Page.WaitForExpressionAsync($"{Caption}.startsWith('0 aboard, 0 walking')");
        Assert.Empty(browser.Faults);
    }

    [NeedsFact(Browser.Program)]
    public async Task Scenarios_sort_by_a_heading_and_sliders_move_the_verdict()
    {
        await using Browser browser = await Browser.StartAsync();
        await browser.OpenAsync(lessons.Output.PathOf("12-a-real-tunnel.html"));
        await browser.Page.ClickAsync(".sortable th:nth-last-child(2)");
        double[] deaths = await browser.Page.EvaluateExpressionAsync<double[]>(
            "[...document.querySelector('.sortable').querySelectorAll('td:nth-last-child(2)')].map(cell => "
                + "parseFloat(cell.textContent))"
        );
        Assert.Equal(deaths.OrderDescending(), deaths);
        Assert.True(deaths[0] > deaths[^1]);

        // The last slider is the time to detect the fire.
        const string Caption = "document.querySelector('.railrisk-caption').textContent";
        await browser.OpenAsync(lessons.Output.PathOf("13-exploring-a-tunnel.html"));
        await browser.Page.FocusAsync(".railrisk-sliders label:last-child input");
        await browser.Page.Keyboard.PressAsync("Home");
        await browser.Page.WaitForExpressionAsync($"{Caption}.startsWith('ALARP')");
        await browser.Page.Keyboard.PressAsync("End");
        await browser.Page.WaitForExpressionAsync($"{Caption}.startsWith('Intolerable')");
    }

    [Fact]
    public void Every_notebook_has_a_page_in_the_index() => Assert.All(Names, name =>
        {
            Assert.Contains(
                $"href=\"{name}.html\"",
                File.ReadAllText(lessons.Output.PathOf("index.html")),
                StringComparison.Ordinal
            );
            Assert.NotEmpty(Notebooks.Outputs(lessons.Output.PathOf($"{name}.ipynb")));
        });

    [Fact]
    public void The_survival_lesson_shows_both_mortalities() =>
        Assert.Contains(Notebooks.Outputs(lessons.Output.PathOf("03-survival-study.ipynb")), output =>
            BothMortalities().IsMatch(output)
        );

    [Fact]
    public void Every_figure_is_written_with_its_data() => Assert.All(Names, name =>
        {
            int figures = Notebooks
                .Outputs(lessons.Output.PathOf($"{name}.ipynb"))
                .Sum(output => output.Split("data-figure='{\"figure\"").Length - 1);
            string[] data = Directory.GetFiles(lessons.Output.PathOf("figures"), $"{name}-*.csv");
            Assert.Equal((name, figures), (name, data.Length));
            Assert.All(data, path =>
                Assert.True(
                    File.ReadLines(path).Count() > 1 && File.Exists(Path.ChangeExtension(path, "html")),
                    path
                )
            );
        });

    [Fact]
    public void Every_lesson_says_what_it_teaches_and_ends_with_two_or_three_exercises() =>
        Assert.All(Names[1..], name =>
        {
            string[] cells =
            [
                .. Notebooks
                    .Cells(Path.Combine(Notebooks.Folder, $"{name}.ipynb"))
                    .Select(cell => Notebooks.Text(cell["source"])),
            ];
            Assert.Contains("teaches", cells[0], StringComparison.Ordinal);
            Assert.Contains("glossary.md", cells[0], StringComparison.Ordinal);
            Assert.StartsWith("## References", cells[^1], StringComparison.Ordinal);
            Assert.InRange(
                cells.Count(cell => cell.EndsWith(".Check(null)", StringComparison.Ordinal)),
                2,
                3
            );
        });

    [NeedsFact(Browser.Program)]
    public async Task Every_chart_draws_with_no_outside_request()
    {
        await using Browser browser = await Browser.StartAsync();
        foreach (string name in Names)
        {
            await browser.OpenAsync(lessons.Output.PathOf($"{name}.html"));
            int figures = await browser.CountAsync(".railrisk-figure");
            Assert.True(figures > 0, $"{name} has no figure.");
            Assert.Equal(
                (name, figures),
                (
                    name,
                    await browser.CountAsync(
                        ".railrisk-figure:has(.trace path, .sankey-link, .hm image, .contour path)"
                    )
                )
            );

            // An equation left as its source, or a value that fell back on the kernel's own dump of its
            // members.
            Assert.Equal((name, 0), (name, await browser.CountAsync("code.tex, .dni-treeview")));
            Assert.DoesNotContain(
                "NaN",
                await browser.Page.EvaluateExpressionAsync<string>("document.body.innerText"),
                StringComparison.Ordinal
            );
            Assert.Empty(browser.Faults);
        }
    }

    [NeedsFact(Browser.Program)]
    public async Task Every_property_of_every_chart_is_one_that_plotly_knows()
    {
        // Plotly's own validator throws on some valid charts, so its schema is walked here.
        const string Faults = """
            (() => {
              const schema = Plotly.PlotSchema.get();
              const faults = (value, rule, path) => {
                if (!rule) return [`${path} is not known`];
                if (rule.valType === 'enumerated') {
                  const fits = allowed => allowed === value || (allowed[0] === '/' && new RegExp(allowed.slice(1, -1)).test(value));
                  return Array.isArray(value) || rule.values.some(fits) ? [] : [`${path} cannot be ${value}`];
                }
                if (rule.valType || typeof value !== 'object' || value === null) return [];
                if (rule.items) return value.flatMap(item => faults(item, Object.values(rule.items)[0], path));
                return Object.entries(value).flatMap(([key, inner]) =>
                  faults(inner, rule[key] ?? rule[key.replace(/\d+$/, '')], `${path}.${key}`));
              };
              return [...document.querySelectorAll('.railrisk-plot')].flatMap(plot => {
                const traces = plot.data.map(trace => schema.traces[trace.type]);
                const layout = Object.assign({}, schema.layout.layoutAttributes, schema.traces.bar.layoutAttributes);
                return [
                  ...plot.data.flatMap(({ type, ...trace }, index) => faults(trace, traces[index].attributes, type)),
                  ...faults({ ...plot.layout, EXTRA }, layout, 'layout'),
                ];
              });
            })()
            """;
        await using Browser browser = await Browser.StartAsync();
        Task<string[]> FaultsWith(string extra) =>
            browser.Page.EvaluateExpressionAsync<string[]>(
                Faults.Replace("EXTRA", extra, StringComparison.Ordinal)
            );
        foreach (string name in Names)
        {
            await browser.OpenAsync(lessons.Output.PathOf($"{name}.html"));
            Assert.Equal("", string.Join('\n', (await FaultsWith("")).Distinct()));
        }

        Assert.NotEmpty(await FaultsWith("misspelt: 1"));
    }

    [NeedsFact(Browser.Program)]
    public async Task Moving_a_slider_changes_the_curve()
    {
        const string Figure = ".railrisk-figure:has(input[type=range])";
        const string Curve = $"[...document.querySelectorAll('{Figure} .js-line')].at(-1).getAttribute('d')";
        await using Browser browser = await Browser.StartAsync();
        await browser.OpenAsync(lessons.Output.PathOf("04-sensitivity.html"));
        string before = await browser.Page.EvaluateExpressionAsync<string>(Curve);

        // To the fastest walkers, who must fare better: lower on the chart is a larger y in its path.
        await browser.Page.FocusAsync($"{Figure} input");
        await browser.Page.Keyboard.PressAsync("End");
        await browser.Page.WaitForExpressionAsync($"{Curve} !== '{before}'");
        static double LastY(string path) =>
            double.Parse(path.Split(',')[^1], System.Globalization.CultureInfo.InvariantCulture);
        Assert.True(LastY(await browser.Page.EvaluateExpressionAsync<string>(Curve)) > LastY(before));
        Assert.Equal(
            "1.5",
            await browser.Page.EvaluateExpressionAsync<string>(
                $"document.querySelector('{Figure} output').textContent"
            )
        );
    }

    [GeneratedRegex(@"21\.\d+ %.* (81\.[89]|82\.[01])\d* %")]
    private static partial Regex BothMortalities();
}
