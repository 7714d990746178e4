using System.IO.Compression;
using System.Text.Json.Nodes;

namespace RailRisk.Tests;

/// <summary>
/// Tables as people write them. The means are those of a lognormal fitted by R's fitdistrplus.
/// </summary>
public sealed class TableCaseTests
{
    [Theory]
    [InlineData("status.csv --column time", 122.7)]
    [InlineData("event12.csv --column time", 122.7)]
    [InlineData("left-censored.csv", 53.7)]
    [InlineData("xcn2.csv --column time", 146.6)]
    [InlineData("cens-unit.csv", 99.0)]
    [InlineData("mmss.csv", 75.8)]
    [InlineData("mmss.xlsx", 75.8)]
    [InlineData("start-end2.csv --column time_spent", 75.8)]
    [InlineData("start-end-only.csv --kind durations", 75.8)]
    public async Task The_fitted_mean_is_right(string arguments, double mean)
    {
        JsonNode lognormal = Parameters(await Fitted(arguments), "lognormal");
        double sigma = (double)lognormal["sigma"]!;
        Close(mean, Math.Exp((double)lognormal["mu"]! + sigma * sigma / 2), 0, 0.06);
    }

    [Theory]
    [InlineData("xcn2.csv --column time", 20)]
    [InlineData("stats-rows.csv", 10)]
    [InlineData("total-label.csv", 10)]
    [InlineData("drills.csv --kind histogram", 890)]
    public async Task The_sample_size_is_right(string arguments, double size) =>
        Assert.Equal(size, (double)(await Fitted(arguments))["n"]!);

    [Theory]
    [InlineData("mmss-age.csv", "--column")]
    [InlineData("drills.csv", "--kind")]
    [InlineData("start-end-only.csv", "--kind")]
    [InlineData("errors.xlsx", "#REF!")]
    [InlineData("formula.xlsx", "no saved value")]
    public async Task A_doubt_is_named_with_its_cure(string file, string part)
    {
        Outcome outcome = await Command("fit", Case(file));
        Assert.Equal(2, outcome.ExitCode);
        Mentions(outcome.Error, file, part);
    }

    [Fact]
    public async Task Summary_rows_are_left_out_and_listed()
    {
        JsonNode result = await Fitted("stats-rows.csv");
        Close(0.421, (double)Parameters(result, "lognormal")["sigma"]!, 0, 5e-4);
        Mentions(result["rowsLeftOut"]!.ToJsonString(), "summary");
        Assert.Single(result["columns"]!.AsArray(), column => column!["role"] is not null);
    }

    [Fact]
    public async Task Cumulative_shares_have_no_sample_size()
    {
        Assert.Null((await Fitted("cum-labels.csv"))["n"]);
        Close(62.5, DataFile.Open(Case("cum-labels.csv")).Observations().Fit().Best.Distribution.Mean, 0.02);
    }

    [Fact]
    public async Task Percent_cells_are_shares()
    {
        JsonNode best = (await Fitted("pct.xlsx"))["fits"]![0]!;
        Assert.Equal("gamma", (string)best["family"]!);
        Close(4.06, (double)best["parameters"]!["shape"]!, 0, 0.006);
        Close(15.38, (double)best["parameters"]!["scale"]!, 0, 0.006);
    }

    [Theory]
    [InlineData("inclusive.csv", "include both their limits")]
    [InlineData("two-row-b.csv --column Age", "Age")]
    [InlineData("eurostat-colon-fit.csv", "missing")]
    public async Task What_was_assumed_is_noted(string arguments, string note) =>
        Mentions((await Fitted(arguments))["notes"]!.ToJsonString(), note);

    [Fact]
    public void A_percent_cell_of_smoke_is_read_as_it_is_shown() =>
        Close(5, DataFile.Open(Case("co2.xlsx")).Smoke(0).At(100, 200).CarbonDioxide);

    [Fact]
    public void Official_statistics_are_read_with_their_flags()
    {
        AccidentRecord flagged = DataFile
            .Open(Case("eurostat-flag.csv"))
            .Accidents("TIME", "Fires", "Train-km");
        Assert.Equal([3, 5, 2, 4], flagged.Periods.Take(4).Select(period => (int)period.Count));
        Mentions(string.Concat(flagged.Origin.Notes), "flag");
        Assert.Equal(
            5,
            DataFile.Open(Case("eurostat-sdmx.csv")).Accidents("TIME_PERIOD", "OBS_VALUE", "km").Periods.Count
        );
    }

    [Theory]
    [InlineData("time\n1분 30초\n45초\n2분", new[] { 45.0, 90, 120 })]
    [InlineData("time\n0:01:30\n0:00:45\n1:00:00", new[] { 45.0, 90, 3600 })]
    [InlineData("time (s)\n90\n45\n2 min", new[] { 45.0, 90, 120 })]
    public void Times_in_any_form_come_out_in_seconds(string text, double[] seconds) =>
        Close(
            seconds.Average(),
            DataFile
                .FromText(text)
                .Observations()
                .Fit(new() { Families = [Family.Exponential] })
                .Best.Distribution.Mean,
            1e-6
        );

    [Theory]
    [InlineData("time,result\n30,ok\n40,aborted\n50,ok", 60)]
    [InlineData("time,timed_out\n30,no\n40,yes\n50,no", 60)]
    [InlineData("time,unit\n30,s\n1,min\n90,s", 60)]
    [InlineData("time,train\n30,moving\n40,stopped\n50,moving", 40)]
    public void A_column_beside_the_times_counts_only_if_it_speaks_of_them(string text, double mean) =>
        Close(
            mean,
            DataFile
                .FromText(text)
                .Observations()
                .Fit(new() { Families = [Family.Exponential] })
                .Best.Distribution.Mean,
            1e-6
        );

    [Theory]
    [InlineData("time,state\n30,F\n40,S\n50,F", "--censored-if")]
    [InlineData("time\n30\n40*\n50", "Write >40")]
    [InlineData("time\n30\n9999\n50", "code for a missing")]
    [InlineData("speed,unit\n3,km/h\n1,m/s\n2,m/s", "one unit")]
    [InlineData("time,people\n0-30,4\n30-60,20\n60-90,34\n90-120,39\n120-150,40", "--kind")]
    public void A_table_with_two_readings_is_asked_about(string text, string cure) =>
        Refused(() => DataFile.FromText(text).Observations(), cure);

    [Fact]
    public void A_mistyped_first_value_is_no_heading() =>
        Refused(
            () => DataFile.FromText("Person,Time\nAnn,about 32\nBo,45\nCy,51").Observations(),
            "line 2",
            "about 32"
        );

    [Fact]
    public void A_formatted_empty_cell_far_to_the_right_is_no_column()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("far.xlsx", File.ReadAllBytes(Case("mmss.xlsx")));
        using (ZipArchive workbook = ZipFile.Open(path, ZipArchiveMode.Update))
        {
            string rows = string.Concat(
                Enumerable
                    .Range(1, 3000)
                    .Select(row => $"<row r='{row}'><c r='A{row}'><v>{row}</v></c></row>")
            );
            workbook.GetEntry("xl/worksheets/sheet1.xml")!.Delete();
            using var sheet = new StreamWriter(workbook.CreateEntry("xl/worksheets/sheet1.xml").Open());
            sheet.Write(
                "<worksheet "
                    + $"xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><sheetData>{rows}<row "
                    + "r='3001'><c r='XFD3001' s='1'/></row></sheetData></worksheet>"
            );
        }

        Assert.Equal(3000, DataFile.Open(path).Observations().Count);
    }

    [Fact]
    public void A_line_that_no_table_has_is_refused() =>
        Refused(
            () => DataFile.FromText(string.Concat(Enumerable.Repeat("1,", 2_100_000))),
            "a line is longer"
        );

    [Fact]
    public void A_Windows_path_in_TOML_gets_a_hint()
    {
        using var scratch = new Scratch();
        string study = scratch.Write(
            "study.toml",
            "format = 1\nkind = \"assessment\"\n[[smoke]]\ntable = \"C:\\Users\\me\\smoke.csv\"\n"
        );
        Refused(() => StudyFile.Assessment(study), "line 4", "backslash");
    }

    private static string Case(string file) => Repository.PathOf($"tests/fixtures/cases/tables/{file}");

    private static async Task<JsonNode> Fitted(string arguments)
    {
        string[] words = arguments.Split(' ');
        Outcome outcome = await Command(["fit", Case(words[0]), .. words[1..], "--json", "--no-tests"]);
        return JsonNode.Parse(outcome.Succeeded().Output)!;
    }

    private static JsonNode Parameters(JsonNode result, string family) =>
        result["fits"]!.AsArray().Single(fit => (string)fit!["family"]! == family)!["parameters"]!;
}
