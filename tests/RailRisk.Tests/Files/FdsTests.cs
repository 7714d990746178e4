using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public sealed class FdsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("thermocouple-mixed", 150)]
    [InlineData("catf", 150)]
    [InlineData("comment-quote", 150)]
    [InlineData("lower", 150)]
    [InlineData("comment-old", 150)]
    [InlineData("heights", 35)]
    [InlineData("temporal", 150)]
    [InlineData("points-padded", 130)]
    [InlineData("points-array", 50)]
    [InlineData("dup-id", 150)]
    [InlineData("outside-mesh", 160)]
    public void The_temperature_is_right(string name, double expected) =>
        Close(expected, Case(name).At(100, 600).Temperature);

    [Theory]
    [InlineData("optical", 264.7)]
    [InlineData("vis8", 57.5)]
    public void Soot_follows_from_what_is_seen(string name, double expected)
    {
        Close(expected, Case(name).At(100, 600).Soot, 0, 0.05);
        Assert.Equal(0, Case(name).At(100, 0).Soot);
    }

    [Fact]
    public void An_exponent_of_three_digits_has_no_letter() =>
        Close(1000, Case("exp3").At(100, 600).CarbonMonoxide);

    [Fact]
    public void Two_bores_are_asked_about()
    {
        Refused(() => Case("twin-bore"), "several bores", "fds_axis");
        Refused(() => Case("twin-bore", new() { Axis = 'x' }), "y = 25 m", "fds_across_m");
        Close(2000, Case("twin-bore", new() { Across = 0 }).At(100, 600).CarbonMonoxide);
        Close(0, Case("twin-bore", new() { Across = 24 }).At(100, 600).CarbonMonoxide);
        Refused(() => Case("twin-bore", new() { Across = 90 }), "no device is near");
    }

    [Fact]
    public void Every_device_is_accounted_for()
    {
        Assert.Equal([false, true, false], Case("heights").Devices.Select(device => device.IsUsed));
        Assert.Equal(
            [false, false, true],
            Case("heights", new() { Height = 6 }).Devices.Select(device => device.IsUsed)
        );
        Mentions(Case("temporal").ToTable().ToString(), "Trms", "RMS is a statistic");
    }

    [Fact]
    public void A_column_is_matched_exactly()
    {
        ImportedSmoke smoke = Case("sign-id");
        Assert.Equal(-50, smoke.From);
        Mentions(smoke.Warnings[0], "'T-200'", "outside the meshes");
        Refused(
            () =>
                FdsFile.Smoke(
                    PathOf("fds/sign-id_devc.csv"),
                    [new("T-200", SmokeQuantity.Temperature, -200)],
                    0
                ),
            "no column 'T-200'"
        );
    }

    [Fact]
    public void A_half_written_row_is_dropped()
    {
        Close(90, Case("cut").At(200, 600).Temperature);
        Assert.True(Case("cut").HasWarning(WarningCode.OutputIncomplete));
        string fire = scratch.Write(
            "run_hrr.csv",
            "s,kW,kW\nTime,HRR,Q_RADI\n0.0E+000,0.0E+000,0.0E+000\n1.0E+001,2.0E+003,1.0E+000\n2.0E+001,4."
        );
        Refused(() => FdsFile.HeatRelease(fire), "line 5", "half written");
    }

    [Theory]
    [InlineData("tc", 0.0305, "intolerable")]
    [InlineData("heights", 7.3e-5, "alarp")]
    [InlineData("along-y", 0.0305, "intolerable")]
    public async Task A_study_gets_its_true_verdict(string name, double risk, string zone)
    {
        Outcome outcome = await Command("assess", PathOf($"studies/{name}.toml"), "--samples", "4", "--json");
        JsonNode result = JsonNode.Parse(outcome.Succeeded().Output)!;
        Close(risk, (double)result["riskIndex"]!, 0.01);
        Assert.Equal(zone, (string)result["verdict"]!["zone"]!);
        Assert.NotEmpty(result["importedSmoke"]![0]!["devices"]!.AsArray());
    }

    [Theory]
    [InlineData("&devc id=\"T\" xyz=1.D2 0 1.8 quantity='TEMPERATURE' / XYZ=5,5,5 isn't read", "C", 150)]
    [InlineData("&DEVC ID='T', XB=2*100., 2*0, 2*1.8, QUANTITY='TEMPERATURE' /", "C", 150)]
    [InlineData(
        "&DEVC ID='T', XYZ(3)=1.8, XYZ(1:2)=100,0, FYI='it''s / & !', QUANTITY='TEMPERATURE' /",
        "C",
        150
    )]
    [InlineData(
        "&PROP ID='p', QUANTITY='THERMOCOUPLE' /\n&DEVC ID='T', XYZ=100,0,1.8, PROP_ID='p' /",
        "C",
        150
    )]
    [InlineData(
        "&MISC TMPA=12 /\n&DEVC ID='T', XYZ=100,0,1.8, QUANTITY='TEMPERATURE', RELATIVE=T /",
        "C",
        138
    )]
    [InlineData(
        "&DEVC ID='T', XYZ=100,0,1.8, QUANTITY='TEMPERATURE', UNITS='F', CONVERSION_FACTOR=1.8, "
            + "CONVERSION_ADDEND=32 /",
        "F",
        302
    )]
    [InlineData(
        "&DEVC ID='odd', XYZ=1,2, QUANTITY='TEMPERATURE\n"
            + "&DEVC ID='T', XYZ=100,0,1.8, QUANTITY='TEMPERATURE' /",
        "C",
        150
    )]
    public void A_device_may_be_written_in_any_way_that_FDS_reads(string input, string unit, int written)
    {
        ImportedSmoke smoke = Run(input, $"s,{unit}\nTime,T\n0,{written}\n600,{written}\n");
        Assert.Equal(100, smoke.From);
        Close(150, smoke.At(100, 600).Temperature);
    }

    [Fact]
    public void Height_is_measured_from_the_floor_of_the_model()
    {
        const string Input = """
            &MESH XB=0,50,-4,4,99,108, MULT_ID='row' /
            &MULT ID='row', DX=50, I_UPPER=5 /
            &OBST XB=0,300,-4,4,99,100 /
            &DEVC ID='T', XB=100,100,0,0,100.8,102.8, POINTS=3, TIME_HISTORY=T, QUANTITY='TEMPERATURE' /
            &DEVC ID='roof', XYZ=280,0,107, QUANTITY='TEMPERATURE' /
            """;
        ImportedSmoke smoke = Run(
            Input,
            "s,C,C,C,C\nTime,T-1,T-2,T-3,roof\n0,20,20,20,20\n600,25,35,90,200\n"
        );
        Close(35, smoke.At(100, 600).Temperature);
        Mentions(
            smoke.CodedWarnings.Single(warning => warning.Code == WarningCode.DeviceNotAtHeadHeight).Text,
            "'roof'"
        );
    }

    [Fact]
    public void The_gauge_that_faces_the_fire_counts_and_a_broken_device_blocks_nothing()
    {
        const string Input = """
            &DEVC ID='to', XYZ=100,0,1.8, QUANTITY='GAUGE HEAT FLUX GAS' /
            &DEVC ID='from', XYZ=100,0,1.8, QUANTITY='GAUGE HEAT FLUX GAS' /
            &DEVC ID='T', XYZ=100,0,1.8, QUANTITY='TEMPERATURE' /
            """;
        ImportedSmoke smoke = Run(Input, "s,kW/m2,kW/m2,C\nTime,to,from,T\n0,-2,0,NaN\n600,5,1,NaN\n");
        Close(5, smoke.At(100, 600).RadiantFlux);
        Assert.True(smoke.HasWarning(WarningCode.DeviceSkipped));
    }

    [Fact]
    public void The_layout_of_a_namelist_changes_nothing() => ForAll(Gen.Int[0, 5].Array[6], picks =>
        {
            string[] gaps = [" ", ", ", ",\n", " ! XYZ=9,9,9 it's /\n", "\t", "\r\n  "];
            string[] words = ["&DEVC ID = 'T'", "XYZ=100", "0", "1.8", "QUANTITY='TEMPERATURE'", "/"];
            using var folder = new Scratch();
            string path = folder.Write(
                "run.fds",
                string.Concat(words.Zip(picks, (word, pick) => word + gaps[pick]))
            );
            Assert.Equal([new FdsDevice("T", SmokeQuantity.Temperature, 100)], FdsFile.Devices(path));
        });

    private static string PathOf(string name) => Repository.PathOf($"tests/fixtures/cases/{name}");

    private static ImportedSmoke Case(string name, FdsOptions? options = null) =>
        FdsFile.Smoke(
            PathOf($"fds/{name}_devc.csv"),
            FdsFile.DevicesFor(PathOf($"fds/{name}.fds"), options ?? new()),
            0
        );

    private ImportedSmoke Run(string input, string output) =>
        FdsFile.Smoke(
            scratch.Write("run_devc.csv", output),
            FdsFile.Devices(scratch.Write("run.fds", input)),
            0
        );
}
