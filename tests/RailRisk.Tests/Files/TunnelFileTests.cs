using System.Text;

namespace RailRisk.Tests;

public sealed class TunnelFileTests : IDisposable
{
    private const string Profile =
        "profile = [{ from_m = 0, slope_per_mille = 8 }, { from_m = 4500, slope_per_mille = -12 }]";

    private static readonly string Twin = File.ReadAllText(Repository.TestStudy("twin-bores"));

    private readonly Scratch scratch = new();

    [Fact]
    public void Every_part_of_a_tunnel_is_read()
    {
        AssessmentStudy study = StudyFile.Assessment(
            Repository.PathOf("tests/fixtures/format-1/assessment-network.toml")
        );
        Tunnel expected = new()
        {
            Length = 9500,
            Area = 52,
            Height = 7,
            Bores = 2,
            ExitSpacing = 350,
            Shape = SectionShape.Box,
            CrownDrag = 0.3,
            Profile = [new(0, 8), new(4500, -12)],
            Wall = new()
            {
                Conductivity = 2,
                Density = 2400,
                SpecificHeat = 900,
            },
            Sections = [new(100, 300, new(90, 9) { Perimeter = 40, Shape = SectionShape.Box })],
            Obstacles = [new(700, 2)],
            CrossPassages = new()
            {
                Length = 25,
                Area = 12,
                Height = 3.5,
                DoorHeight = 2.2,
                LeakageArea = 0.01,
                OpeningDelay = 90,
            },
            Shafts =
            [
                new(4500, 20, 80)
                {
                    Loss = 4,
                    Bore = Direction.Down,
                    Fan = new(new([0, 200], [1500, 0])) { Mode = ShaftFanMode.Extract, Delay = 20 },
                },
            ],
            JetFans =
            [
                new(
                    300,
                    new(8)
                    {
                        Flow = 25,
                        JetSpeed = 35,
                        Efficiency = 0.7,
                    }
                )
                {
                    Delay = 15,
                    Bore = Direction.Up,
                },
                new(9200, new(8)),
            ],
        };
        Assert.Equal(expected, study.Tunnel);
        Assert.Equal(new Weather(new Normal(5, 20)) { Levels = 3 }, study.Weather);
        Assert.Equal(
            new Fans
            {
                Delay = 60,
                Reversal = 900,
                SafeBorePressure = 40,
            },
            study.Fans
        );
        Assert.Equal((SmokeModel.Mixed, 2.2), (study.SmokeModel, study.Evacuation.HeadHeight));
    }

    [Theory]
    [InlineData(
        "position_m = 4500",
        "position_m = 12000",
        "line 15",
        "shaft at 12000 m is outside the tunnel"
    )]
    [InlineData("position_m = 9200", "position_m = 9900", "line 24", "jet fans at 9900 m")]
    [InlineData("height_m = 80", "hieght_m = 80", "line 18", "Did you mean 'height_m'")]
    [InlineData("from_m = 4500", "from_m = 9600", "line 13", "begins at 9600 m")]
    [InlineData("from_m = 0,", "from_m = 10,", "line 13", "from the portal at 0")]
    [InlineData("bores = 2", "bores = 3", "line 11", "from 1 to 2")]
    [InlineData("bores = 2", "slope_per_mille = 0", "line 13", "Keep one")]
    [InlineData("bores = 2", "cross_passages = { length_m = 20 }", "line 11", "one bore")]
    [InlineData(
        "height_m = 80",
        "height_m = 80\nfan = { flows_m3_s = [0, 100], pressures_pa = [900] }",
        "line 19",
        "2 flows and 1 pressure"
    )]
    [InlineData("fans_work_probability = 0.9", "speed_m_s = 2.5", "ventilation", "hold a speed")]
    [InlineData(
        "[ventilation]",
        "[numerics]\nsmoke_model = \"parcels\"\n[ventilation]",
        "numerics.smoke_model",
        "has a profile"
    )]
    [InlineData(
        "[ventilation]",
        "[numerics]\npressure_levels = 3\n[ventilation]",
        "numerics.pressure_levels",
        "not a distribution"
    )]
    public void A_mistake_is_named_with_its_place_and_cure(
        string from,
        string to,
        string place,
        string cure
    ) => Refused(() => Read((from, to)), place, cure);

    [Theory]
    [InlineData("Chainage (m),Level (m)\n0,100\n4500,136\n9500,76")]
    [InlineData("0\t100\n4500\t136\n9500\t76")]
    [InlineData(
        "Long section\n\nPoint;Chainage (km);Rail level (m)\nWest;12,000;100,0\n"
            + "Summit;16,500;136,0\nEast;21,500;76,0"
    )]
    [InlineData("chainage_km\televation_m\n21.5\t76\n16.5\t136\n12\t100")]
    [InlineData("Station,Elevation (m a.s.l.)\n12+000,100\n16+500.0,136\n21+500,76")]
    [InlineData("측점,계획고(m)\n12k000,100\n16k500,136\n21k500,76")]
    public void A_profile_comes_from_a_table_as_people_save_it(string table)
    {
        scratch.Write("levels.csv", Encoding.UTF8.GetBytes(table));
        AssertIsTheProfile(Read((Profile, "profile = \"levels.csv\"")).Tunnel.Profile);
        AssertIsTheProfile(DataFile.FromText(table).Profile());
    }

    [Fact]
    public void A_tunnel_is_cut_out_of_a_longer_survey()
    {
        scratch.Write(
            "line.csv",
            "Chainage,Ground level,Rail level\n0,95,95\n500,100,96\n5500,300,136\n11500,70,64\n12000,60,60"
        );
        const string Named = "profile = { table = \"line.csv\", level_column = \"rail level\"";
        AssertIsTheProfile(Read((Profile, Named + ", portal_chainage_m = 1000 }")).Tunnel.Profile);
        Refused(() => Read((Profile, Named + " }")), "longer than the tunnel", "portal_chainage_m");
        Refused(
            () => Read((Profile, "profile = \"line.csv\"")),
            "'Ground level' and 'Rail level'",
            "level_column"
        );
    }

    [Theory]
    [InlineData("Chainage,Level\n0,100\n4500,136\n4500,137\n9500,76", "line 4", "each chainage once")]
    [InlineData("Chainage,Level\n0,100\n4.5,136\n9.5,76", "line 3", "Chainage (km)")]
    [InlineData("Chainage,Level\n0,100\n4500,\n9500,76", "line 3", "no value")]
    [InlineData("Chainage,Level\n0,100\n4500,136", "from 0 to 4500 m", "portal to portal")]
    [InlineData("Chainage,Level\n12+000,100\n16+50,136\n21+500,76", "line 3", "12+350")]
    [InlineData("Chainage,Speed\n0,100\n9500,80", "no column of levels", "level_column")]
    [InlineData("Chainage (miles),Level\n0,100\n5.9,80", "miles", "m, km or ft")]
    public void A_table_that_is_no_profile_is_refused(string table, string place, string cure)
    {
        scratch.Write("levels.csv", table);
        Refused(() => Read((Profile, "profile = \"levels.csv\"")), "levels.csv", place, cure);
    }

    public void Dispose() => scratch.Dispose();

    private static void AssertIsTheProfile(IReadOnlyList<Gradient> profile) =>
        Assert.Equal(
            [(0, 8), (4500, -12)],
            profile.Select(gradient => (Math.Round(gradient.From, 6), Math.Round(gradient.Slope, 6)))
        );

    private AssessmentStudy Read(params (string From, string To)[] changes)
    {
        string text = changes.Aggregate(Twin, (whole, change) =>
            whole.Replace(change.From, change.To, StringComparison.Ordinal)
        );
        return StudyFile.Assessment(scratch.Write("study.toml", text));
    }
}
