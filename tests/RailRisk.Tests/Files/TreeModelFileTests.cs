namespace RailRisk.Tests;

/// <summary>Rates, deviates, common causes, includes and initiating events in files.</summary>
public sealed class TreeModelFileTests : IDisposable
{
    private const string Tree = """
        <define-event-tree name="T"><define-functional-event name="F"/><define-sequence name="Good"/><define-sequence name="Bad"/>
        <initial-state><fork functional-event="F">
        <path state="yes"><collect-expression><float value="0.75"/></collect-expression><sequence name="Good"/></path>
        <path state="no"><collect-expression><float value="0.25"/></collect-expression><sequence name="Bad"/></path>
        </fork></initial-state></define-event-tree>
        """;

    private const string BothFail =
        """<define-gate name="Top"><and><basic-event name="A"/><basic-event name="B"/></and></define-gate>""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("<parameter name='P'/>", "<define-parameter name='P'><float value='4'/></define-parameter>")]
    [InlineData(
        "<parameter name='P'/>",
        "<define-parameter name='P' unit='hours-1'><div><int value='4'/><int "
            + "value='8760'/></div></define-parameter>"
    )]
    [InlineData(
        "<basic-event name='P'/>",
        "<define-basic-event name='P'><float value='4'/></define-basic-event>"
    )]
    [InlineData("<gamma-deviate><float value='2'/><float value='2'/></gamma-deviate>", "")]
    public void An_initiating_event_carries_its_frequency(string held, string data)
    {
        OpenPsaFile file = Open(
            "<define-initiating-event name='I' "
                + $"event-tree='T'>{held}</define-initiating-event>{Tree}<model-data>{data}</model-data>"
        );
        Close(1, file.EventTrees[0].Sequences[1].Frequency);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public async Task A_probability_is_never_given_as_a_frequency_unannounced()
    {
        string path = Write("model.xml", $"<define-initiating-event name='I' event-tree='T'/>{Tree}");
        Mentions(
            (await Command("tree", path, "--json", "--export", scratch.PathOf("again.xml"))).Output,
            "only their probabilities"
        );
        Assert.True(
            OpenPsaFile
                .Open(scratch.PathOf("again.xml"))
                .EventTrees[0]
                .ToTable()
                .HasWarning(WarningCode.FrequencyNotGiven)
        );
    }

    [Fact]
    public void Events_that_share_a_parameter_vary_together()
    {
        const string Data = """
            <define-parameter name="P"><uniform-deviate><float value="0"/><float value="1"/></uniform-deviate></define-parameter>
            <define-basic-event name="A"><parameter name="P"/></define-basic-event>
            <define-basic-event name="B"><parameter name="P"/></define-basic-event>
            """;
        Fault top = Open($"<define-fault-tree name='F'>{BothFail}{Data}</define-fault-tree>").TopGates[0];
        Close(0.25, top.Analyse().Probability);
        Near(1 / 3.0, top.ToModel().Simulate(20_000).Outputs[0].Mean);
    }

    [Fact]
    public void The_mission_time_is_given_or_announced()
    {
        const string Rate = "<exponential><float value='1e-4'/><system-mission-time/></exponential>";
        string path = Write(
            "model.xml",
            $"<define-fault-tree name='F'>{BothFail}<define-basic-event "
                + $"name='A'>{Rate}</define-basic-event><define-basic-event name='B'><float "
                + "value='1'/></define-basic-event></define-fault-tree>"
        );
        Assert.True(OpenPsaFile.Open(path).HasWarning(WarningCode.MissionTimeAssumed));
        Close(1 - Math.Exp(-0.01), OpenPsaFile.OpenFor(100, path).TopGates[0].Analyse().Probability);
    }

    [Theory]
    [InlineData("<include file='parts/data.xml'/><include file='parts/data.xml'/>")]
    [InlineData(
        "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='parts/data.xml' "
            + "xpointer='xpointer(/opsa-mef/*)'/>"
    )]
    [InlineData("<model-data><include file='parts/a.xml'/><include file='parts/b.xml'/></model-data>")]
    public void Included_files_are_part_of_the_model(string include)
    {
        scratch.Write(
            "parts/a.xml",
            "<define-basic-event name='A'><float value='0.1'/></define-basic-event>"
        );
        scratch.Write(
            "parts/b.xml",
            "<define-basic-event name='B'><float value='0.2'/></define-basic-event>"
        );
        Write("parts/data.xml", "<model-data><include file='a.xml'/><include file='b.xml'/></model-data>");
        string model = $"<define-fault-tree name='F'>{BothFail}</define-fault-tree>{include}";
        Close(0.02, Open(model).TopGates[0].Analyse().Probability);

        scratch.Write(
            "parts/b.xml",
            "\n\n<define-basic-event name='B'><float value='2'/></define-basic-event>"
        );
        Refused(() => Open(model), "b.xml, line 3");
    }

    [Fact]
    public void An_include_that_cannot_be_followed_is_refused()
    {
        scratch.Write("loop.xml", "<model-data><include file='loop.xml'/></model-data>");
        Refused(() => Open("<include file='loop.xml'/>"), "includes itself");
        Refused(() => Open("<include file='absent.xml'/>"), "model.xml, line 1", "no such file");
    }

    [Fact]
    public void A_study_file_has_rates_and_common_causes()
    {
        const string Study = """
            format = 1
            kind = "event-tree"
            initiator = { frequency_per_year = 1 }
            basic_events.Power = { rate_per_hour = 1e-3, repair_hours = 8 }
            common_causes.Fans = { members = ["A", "B"], each = { rate_per_hour = 0.01, mission_hours = 2 }, beta = 0.1 }
            gates = { Both = { and = ["A", "B"] }, Lost = { or = ["Both", "Power"] } }
            events = [{ name = "Fans fail", probability = { if = "Lost" } }]
            """;
        double each = 1 - Math.Exp(-0.02);
        double works = (1 - 0.1 * each) * (1 - Math.Pow(0.9 * each, 2)) / 1.008;
        Close(1 - works, StudyFile.EventTree(scratch.Write("tree.toml", Study)).Sequences[0].Frequency);
        Refused(
            () =>
                StudyFile.EventTree(
                    scratch.Write(
                        "twice.toml",
                        Study.Replace("events.Power", "events.A", StringComparison.Ordinal)
                    )
                ),
            "'A' is defined twice"
        );
    }

    /// <summary>The figures are those of SCRAM, and of the Aralia collection.</summary>
    [ReferenceFact]
    public void Large_trees_have_their_known_probabilities_and_cut_sets()
    {
        FaultAnalysis Solved(string name) =>
            OpenPsaFile.Open(Repository.Reference($"mef/large/{name}.xml")).TopGates[0].Analyse();
        FaultAnalysis smaller = Solved("edf9202");
        Close(0.781302, smaller.Probability, 1e-6);
        Assert.Equal(130_112, smaller.CutSetCount);
        Close(0.525374, Solved("edf9204").Probability, 1e-6);
    }

    private string Write(string name, string content) =>
        scratch.Write(name, $"<opsa-mef>{content}</opsa-mef>");

    private OpenPsaFile Open(string content) => OpenPsaFile.Open(Write("model.xml", content));
}
