using Microsoft.Data.Analysis;

namespace RailRisk.Tests;

public sealed class BatchTests : IDisposable
{
    private const string Cases =
        "name,tunnel.walkway_width_m,evacuation.smoke_slowing,tunnel.slope_per_mille\nPlain,,,\n"
        + "Wide,1.25,fridolf,-5\nBad,0.1,,\n=Last,0.9,,\n";

    private static readonly string DesignPath = Repository.Study("assessment-design");
    private static readonly AssessmentStudy Design = StudyFile.Assessment(DesignPath);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Each_case_is_a_separate_assessment_and_a_bad_one_loses_no_other()
    {
        Outcome run = await Command(
            "batch",
            DesignPath,
            scratch.Write("cases.csv", Cases),
            "--out",
            scratch.PathOf("out"),
            "--samples",
            "16"
        );
        DataFrame frame = BatchResults.Load(scratch.PathOf("out"));
        double RiskOf(params string[] settings) =>
            StudyFile.Assessment(DesignPath, settings).Assess(16).RiskIndex.Value;
        Assert.Equal(2, run.ExitCode);
        Mentions(run.Error, "cases.csv, line 4", "walkway_width_m", "0.55");
        Assert.Equal(
            [
                RiskOf(),
                RiskOf(
                    "tunnel.walkway_width_m=1.25",
                    "evacuation.smoke_slowing=fridolf",
                    "tunnel.slope_per_mille=-5"
                ),
                null,
                RiskOf("tunnel.walkway_width_m=0.9"),
            ],
            (DoubleDataFrameColumn)frame["riskIndex"]
        );
        Assert.Equal(-5.0, frame["tunnel.slope_per_mille"][1]);
        Mentions(File.ReadAllText(scratch.PathOf("out/results.csv")), "'=Last");
    }

    [Fact]
    public void A_run_goes_on_where_it_stopped_and_makes_again_only_what_has_changed()
    {
        var batch = new Batch(scratch.PathOf("out"));
        string cases = scratch.Write("cases.csv", Cases);
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            batch.Run(
                Design,
                cases,
                4,
                progress: new Relay(share => (share > 0.5 ? stop : null)?.Cancel()),
                cancellationToken: stop.Token
            )
        );
        Assert.Equal(2, batch.Run(Design, cases, 4).Computed);
        Assert.Equal(0, batch.Run(Design, cases, 4).Computed);

        File.WriteAllText(Directory.GetFiles(scratch.PathOf("out/cases"))[0], "{\"outc");
        Assert.Equal(1, batch.Run(Design, cases, 4).Computed);
        Assert.Equal(
            1,
            batch
                .Run(
                    Design,
                    scratch.Write("cases.csv", Cases.Replace("0.9", "1", StringComparison.Ordinal)),
                    4
                )
                .Computed
        );
        Assert.Equal(3, batch.Run(Design, cases, 4, seed: 2).Computed);
    }

    [Fact]
    public void A_file_that_the_study_reads_is_part_of_its_hash()
    {
        scratch.Write("levels.csv", "chainage,level\n0,0\n4000,40\n");
        string study = scratch.Write(
            "study.toml",
            File.ReadAllText(DesignPath)
                .Replace("slope_per_mille = 10", "profile = \"levels.csv\"", StringComparison.Ordinal)
        );
        int Computed() =>
            new Batch(scratch.PathOf("out"))
                .Run(StudyFile.Assessment(study), scratch.Write("cases.csv", "numerics.stop_zones\n1\n"), 4)
                .Computed;
        Assert.Equal((1, 0), (Computed(), Computed()));
        scratch.Write("levels.csv", "chainage,level\n0,0\n4000,20\n");
        Assert.Equal(1, Computed());
    }

    [Theory]
    [InlineData(
        "tunnel.walkway_width_m;fires.put_out_probability;evacuation.chooses_exit\r\n1,25;40 %;TRUE\r\n;;\r\n"
    )]
    [InlineData(
        "\uFEFFMy cases\n\n tunnel.walkway_width_m "
            + "\tfires.put_out_probability\tevacuation.chooses_exit\n1.25 m\t0.4\ttrue"
    )]
    public void A_table_as_people_save_it_gives_the_same_settings(string text)
    {
        CaseTable table = CaseTable.Open(scratch.Write("cases.csv", text));
        Assert.Equal(
            ["tunnel.walkway_width_m=1.25", "fires.put_out_probability=0.4", "evacuation.chooses_exit=true"],
            table.SettingsOf(Assert.Single(table.Rows))
        );
    }

    [Theory]
    [InlineData("tunnel.length_m\n\"4,000\"\n", "ambiguous")]
    [InlineData("tunnel.length_m\n4 km\n", "the unit that the key names")]
    [InlineData("name,tunnel.walkway_width_m\na,1,2\n", "under no heading")]
    [InlineData("name,tunnel.length_m\na,#REF!\n", "Mend the cell")]
    [InlineData("name,tunnel.lenght_m\na,4000\n", "Did you mean 'length_m'")]
    public void A_doubtful_cell_fails_its_case(string text, string cause) =>
        Mentions(
            new Batch(scratch.PathOf("out"))
                .Run(Design, scratch.Write("cases.csv", text), 4)
                .Cases.Single()
                .Error!,
            "line 2",
            cause
        );

    [Fact]
    public void A_users_own_results_file_is_not_replaced()
    {
        scratch.Write("out/results.csv", "mine");
        Refused(
            () => new Batch(scratch.PathOf("out")).Run(Design, scratch.Write("cases.csv", Cases)),
            "not written by RailRisk"
        );
    }

    [Fact]
    public void Bands_and_explorations_have_the_same_numbers_through_a_batch()
    {
        var batch = new Batch(scratch.PathOf("out"));
        Assert.Equal(Design.Bands(20, 4).RiskIndex.Values, Design.BandsOn(batch, 20, 4).RiskIndex.Values);
        Exploration exploration = Design.Explore(
            "tunnel.walkway_width_m=0.7:1.4",
            "trains.1.people=100:300"
        ) with
        {
            Budget = 12,
        };
        Assert.Equal(
            exploration.SobolIndices().Indices,
            (exploration with { Runner = batch }).SobolIndices().Indices
        );
        Refused(() => (Design with { Fans = new() }).BandsOn(batch, 20, 4), "changed in C#");
    }

    /// <summary>The train is 160 m long, so a gap of up to 260 m joins two tunnels.</summary>
    [Theory]
    [InlineData(2260, "", 1)]
    [InlineData(2261, "", 2)]
    [InlineData(3000, "no", 1)]
    public void Close_tunnels_count_as_one(int start, string safeArea, int tunnels) =>
        Assert.Equal(tunnels, LineOf($"A,0,2000,10,{safeArea}\nB,{start},1500,-5,\n").Joined.Count);

    [Fact]
    public void A_joined_tunnel_keeps_the_slopes_and_exits_of_its_parts()
    {
        Tunnel joined = LineOf("B,12200,1500,-5,\nA,10000,2000,10,\n").Joined.Single().Study.Tunnel;
        Assert.Equal([new(0, 10), new(2200, -5)], joined.Profile);
        Assert.Equal([0, 1000, 2950, 3700], joined.WaysOut());
    }

    [Fact]
    public void A_lines_risk_is_the_sum_of_its_tunnels()
    {
        LineAssessment line = LineOf("A,0,2000,10,\nB,9000,4000,10,\n").Assess(16);
        Assessment[] separate =
        [
            Design.Assess(16),
            StudyFile.Assessment(DesignPath, "tunnel.length_m=2000").Assess(16),
        ];
        double sum = separate.Sum(one => one.RiskIndex.Value);
        Close(sum, line.RiskIndex.Value);
        Close(separate.Sum(one => one.Frequency(20).Value), line.Risk.Curve.At(20));
        Close(sum / (60 * 2 * 365 * 6), line.PerTrainKilometre.Value);
        Close(sum / (60 * 2 * 365 * 6 * 400 * 1.7 / 3), line.PerPassengerKilometre.Value);
        Assert.Equal(["B", "A"], line.Ranking.Select(rank => rank.Name));
    }

    [Theory]
    [InlineData("A,0,2000,10,\nB,1900,1000,10,\n", "B starts at 1900 m, inside A")]
    [InlineData("A,0,2000,10,\nA,5000,1000,10,\n", "Rename one")]
    [InlineData("A,0,2,10,\n", "line 2")]
    [InlineData("A,,2000,10,\n", "no start")]
    public void A_bad_line_is_refused(string rows, string cause) =>
        Refused(() => LineOf(rows), "tunnels.csv", cause);

    private RailwayLine LineOf(string rows) =>
        StudyFile.Line(
            DesignPath,
            scratch.Write(
                "tunnels.csv",
                $"name,start_m,tunnel.length_m,tunnel.slope_per_mille,safe_area_after\n{rows}"
            )
        );
}
