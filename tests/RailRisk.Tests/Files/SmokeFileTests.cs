namespace RailRisk.Tests;

public sealed class SmokeFileTests : IDisposable
{
    private const string Input = """
        &HEAD CHID='tunnel' /
        &DEVC ID='T, near', XYZ=100.0, 4, 1.8, QUANTITY='TEMPERATURE' /
        &DEVC XB=299,301,0,8,0,7, QUANTITY='TEMPERATURE', SPATIAL_STATISTIC='VOLUME MEAN', ID='T/far'/
        &DEVC ID='co', QUANTITY='VOLUME FRACTION', SPEC_ID='CARBON MONOXIDE', XBP=100,300,4,4,2,2,
              POINTS=2, TIME_HISTORY=.TRUE. /
        &DEVC ID='u', XYZ=100,4,2, QUANTITY='U-VELOCITY' /
        ! &DEVC ID='old', XYZ=0,0,0, QUANTITY='TEMPERATURE' /
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(
        "s,C,C,mol/mol,mol/mol,m/s\nTime,\"T, near\",T/far,co-1,co-2,u\n"
            + " 0.0000000E+000, 2.0E+001, 2.0E+001, 1.0E-250, 0.0E+000, 1\n"
            + " 1.0000000E+002, 1.2E+002, 6.0E+001, 8.0E-004, 4.0E-004, 1\n"
    )]
    [InlineData(
        "s;C;C;mol/mol;mol/mol;m/s\r\nTime;T, near;T/far;co-1;co-2;u\r\n"
            + " 0,0000000E+000; 2,0E+001; 2,0E+001; 1,0E-250; 0,0E+000; 1\r\n"
            + " 1,0000000E+002; 1,2E+002; 6,0E+001; 8,0E-004; 4,0E-004; 1\r\n"
    )]
    public void FDS_devices_are_placed_by_the_input_file(string output) =>
        HasKnownValues(
            FdsFile.Smoke(
                scratch.Write("tunnel_devc.csv", output),
                FdsFile.Devices(scratch.Write("tunnel.fds", Input)),
                0
            )
        );

    [Theory]
    [InlineData(
        "Time (s),Position (m),Temperature (°C),CO (ppm)\n0,100,20,0\n0,300,20,0\n"
            + "100,100,120,800\n100,300,60,400"
    )]
    [InlineData(
        "position_km,time_s,co_%,temperature_k\n0.3,100,0.04,333.15\n0.1,100,0.08,393.15\n"
            + "0.1,0,0,293.15\n0.3,0,0,293.15"
    )]
    [InlineData(
        "시간\t위치\t온도\t일산화탄소\n초\tm\t℃\tppm\n0\t100\t20\t0\n0\t300\t20\t0\n100\t100\t120\t800\n100\t300\t60\t400"
    )]
    public void A_long_table_is_read_in_its_own_units(string text) =>
        HasKnownValues(DataFile.FromText(text).Smoke(0));

    [Fact]
    public void Tables_of_time_by_position_are_joined() =>
        HasKnownValues(
            new ImportedSmoke(
                [
                    .. DataFile
                        .FromText("Run 4,,\nMesh,fine\nTime (s),100,300\n0,20,20\n100,120,60")
                        .Readings(SmokeQuantity.Temperature, "C"),
                    .. DataFile
                        .FromText("Run 4\nMesh: fine\n\ntime,x=100 m,x=300 m\n0,0,0\n100,800,400")
                        .Readings(SmokeQuantity.CarbonMonoxide, "ppm"),
                ],
                0
            )
        );

    [Theory]
    [InlineData("time,position,CO\n0,0,0\n9,0,5", "'CO' has no unit")]
    [InlineData("time,position,O2 (%)\n0,0,0.209\n9,0,0.2", "oxygen at 0 m is 0.209")]
    [InlineData("time,position,CO (ppm)\n0,0,0\n0,0,5", "each only once")]
    [InlineData("time,position,speed\n0,0,0\n9,0,5", "no column is known as smoke")]
    public void A_doubtful_table_is_refused(string text, string message) =>
        Refused(() => DataFile.FromText(text).Smoke(0), message);

    [ReferenceFact]
    public void Real_FDS_files_are_read_in_each_style()
    {
        static double Cell(string file, int column) =>
            double.Parse(
                File.ReadLines(Repository.Reference($"fds-output/{file}"))
                    .Last(line => line.Length > 0)
                    .Split(',')[column],
                System.Globalization.CultureInfo.InvariantCulture
            );
        static Conditions Last(string file, string device, SmokeQuantity quantity) =>
            FdsFile
                .Smoke(Repository.Reference($"fds-output/{file}"), [new(device, quantity, 0)], 0)
                .At(0, 1e9);
        Assert.All(["Ex1_hrr.csv", "Memorial_502_first8_hrr.csv"], file =>
            Close(
                Cell(file, 1) / 1000,
                FdsFile.HeatRelease(Repository.Reference($"fds-output/{file}")).HeatRelease(1e9)
            )
        );
        Close(
            Cell("StecklerExample_first30_devc.csv", 12),
            Last(
                "StecklerExample_first30_devc.csv",
                "Temp_Door_Vertical_Centre-12",
                SmokeQuantity.Temperature
            ).Temperature
        );
        Close(
            1e6 * Cell("fds5_aspiration_first30_devc.csv", 1),
            Last("fds5_aspiration_first30_devc.csv", "sp1", SmokeQuantity.Soot).Soot
        );
        Refused(
            () => Last("Memorial_ColdFlow_first5_devc.csv", "214-VF", SmokeQuantity.Temperature),
            "214-VF",
            "m3/s"
        );
    }

    [Fact]
    public void A_study_finds_its_smoke_beside_itself_and_says_what_is_missing()
    {
        scratch.Write("cfd/smoke.csv", "time,position,CO (ppm)\n0,0,900\n600,0,900");
        string path = scratch.Write(
            "study.toml",
            $"{File.ReadAllText(Repository.Study("assessment-yoo"))}\n[[smoke]]\n"
                + "table = \"cfd/smoke.csv\"\nfire_position_m = 0\n"
        );
        Refused(() => StudyFile.Assessment(path).Assess(4), "fans blowing");
        Mentions(
            string.Concat((StudyFile.Assessment(path) with { Fans = null }).Assess(4).Warnings),
            "no temperature",
            "last values are held"
        );
    }

    private static void HasKnownValues(SmokeField smoke)
    {
        Close(55, smoke.At(200, 50).Temperature);
        Close(300, smoke.At(200, 50).CarbonMonoxide);
        Close(60, smoke.ArrivalTime(100), 1e-4);
    }
}
