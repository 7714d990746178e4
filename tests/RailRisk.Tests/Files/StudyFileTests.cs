using System.Globalization;
using System.Text;

namespace RailRisk.Tests;

public sealed class StudyFileTests : IDisposable
{
    private static readonly string KwakPath = Repository.Study("survival-kwak");
    private static readonly string Kwak = File.ReadAllText(KwakPath);

    private readonly Scratch scratch = new();

    [Fact]
    public void The_shipped_study_has_the_papers_inputs()
    {
        SurvivalStudy study = StudyFile.Survival(KwakPath);
        Assert.Equal(new Normal(0.5, 0.4).Truncate(min: 0), study.WalkingSpeed);
        Assert.Equal(Lognormal.FromMeanAndSd(900, 600), study.RescueArrival);
        Assert.Equal(new Fixed(3000), study.EscapeDistance);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("ks_c_5601-1987")]
    public void Any_encoding_line_end_and_locale_gives_the_same_study(string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name)
            ?? Encoding.GetEncoding(name);
        string text = Kwak.Replace(
                "title = \"Kwak, Wang and Hong\"",
                "title = \"철도 터널\"",
                StringComparison.Ordinal
            )
            .ReplaceLineEndings("\r\n");
        CultureInfo.CurrentCulture = new("de-DE");
        Assert.All(
            new[] { encoding.GetBytes(text), [.. encoding.Preamble, .. encoding.GetBytes(text)] },
            bytes =>
                Assert.Equal(
                    StudyFile.Survival(KwakPath) with
                    {
                        Title = "철도 터널",
                    },
                    StudyFile.Survival(scratch.Write("study.toml", bytes))
                )
        );
    }

    [Theory]
    [InlineData("smoke_speed_m_s = 2.0", "smoke_sped_m_s = 2.0", "line 13", "Did you mean 'smoke_speed_m_s'")]
    [InlineData("escape_distance_m =", "escape_distance =", "line 8", "Did you mean 'escape_distance_m'")]
    [InlineData("smoke_speed_m_s = 2.0", "smoke_speed_m_s = 2,5", "line 13", "decimal point")]
    [InlineData("smoke_speed_m_s = 2.0", "smoke_speed_m_s = 2 m/s", "line 13", "unit is in the key")]
    [InlineData("smoke_speed_m_s = 2.0", "smoke_speed_m_s = \"2\"", "line 13", "no quotes")]
    [InlineData("smoke_speed_m_s = 2.0", "smoke_speed_m_s = nan", "line 13", "finite")]
    [InlineData("smoke_speed_m_s = 2.0", "smoke_speed_m_s = 0", "line 13", "above 0")]
    [InlineData("smoke_speed_m_s = 2.0", "", "inputs.smoke_speed_m_s", "missing")]
    [InlineData("sd = 0.4, min = 0", "sd = 0.4", "line 9", "min = 0")]
    [InlineData("sd = 84", "sd = -84", "line 10", "sd is -84")]
    [InlineData("sd = 600", "sigma = 600", "line 11", "mu and sigma")]
    [InlineData("\"lognormal\"", "\"lognorml\"", "line 11", "Did you mean 'lognormal'")]
    [InlineData("\"survival\"", "“survival”", "line 2", "curly quotes")]
    [InlineData("format = 1", "format = 2", "line 1", "Update RailRisk")]
    [InlineData("format = 1", "", "format is missing", "format = 1")]
    [InlineData("escape_distance_m", "tunnel_length_m", "line 7", "stop_position_fraction")]
    public void A_mistake_is_named_with_its_place_and_cure(
        string from,
        string to,
        string place,
        string cure
    ) =>
        Refused(
            () =>
                StudyFile.Survival(
                    scratch.Write("study.toml", Kwak.Replace(from, to, StringComparison.Ordinal))
                ),
            "study.toml",
            place,
            cure
        );

    [Fact]
    public void Overrides_change_values_at_any_depth()
    {
        SurvivalStudy study = StudyFile.Survival(
            KwakPath,
            "criterion=smoke-overtakes",
            "inputs.detection_time_s.mean=100",
            "inputs.smoke_speed_m_s={ distribution = \"uniform\", min = 1, max = 3 }"
        );
        Assert.Equal(
            (SurvivalCriterion.SmokeOvertakes, new Normal(100, 84), new Uniform(1, 3)),
            (study.Criterion, study.DetectionTime, study.SmokeSpeed)
        );
        Refused(
            () => StudyFile.Survival(KwakPath, "inputs.smoke_speed=1"),
            "--set inputs.smoke_speed=1",
            "smoke_speed_m_s"
        );
        Refused(() => StudyFile.Survival(KwakPath, "inputs.smoke_speed_m_s.mean=1"), "plain value");
    }

    [Fact]
    public void Files_past_the_limits_are_refused()
    {
        Refused(
            () => StudyFile.Survival(scratch.Write("deep.toml", $"a = {new string('[', 100_000)}")),
            "deep.toml"
        );
        Refused(
            () =>
                StudyFile.Survival(
                    scratch.Write("dots.toml", $"{string.Join('.', Enumerable.Repeat("a", 100))} = 1")
                ),
            "dots.toml",
            "32"
        );
        Refused(
            () => StudyFile.Survival(scratch.Write("large.toml", new string('#', 3_000_000))),
            "limit of 2 MB"
        );
        Refused(() => StudyFile.Survival(scratch.PathOf("lage.toml")), "no such file", "large.toml");
    }

    [Fact]
    public void Damaged_text_is_read_or_refused_and_never_crashes() =>
        ForAll(
            Gen.Select(Gen.Int[0, Kwak.Length - 10], Gen.Int[0, 9], Gen.Char["=[]{},.\"'\n-e0a "]),
            damage =>
                Assert.True(
                    Record.Exception(() =>
                        StudyFile.Parse(
                            Kwak.Remove(damage.Item1, damage.Item2).Insert(damage.Item1, $"{damage.Item3}"),
                            "text"
                        )
                    )
                        is null
                            or InvalidInputException
                ),
            2000
        );

    public void Dispose() => scratch.Dispose();
}
