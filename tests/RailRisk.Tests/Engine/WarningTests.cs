using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public class WarningTests
{
    private static readonly AssessmentStudy Yoon = StudyFile.Assessment(Repository.Study("assessment-yoon"));

    [Fact]
    public void A_warning_is_found_by_its_code_and_keeps_its_text()
    {
        Assessment jet = (Yoon with { Fatality = new FrontCriterion(FrontMethod.UnconfinedJet) }).Assess(4);
        Warning warning = Assert.Single(jet.CodedWarnings, one =>
            one.Code == WarningCode.CeilingJetOutOfRange
        );
        Mentions(warning.Text, "outside its range");
        Assert.Contains(warning.Text, jet.Warnings);
        Assert.True(jet.ToTable().HasWarning(WarningCode.CeilingJetOutOfRange));

        Assessment current = jet.Reassess(
            Yoon with
            {
                Fatality = new FrontCriterion(FrontMethod.GravityCurrent),
            }
        );
        Assert.False(current.HasWarning(WarningCode.CeilingJetOutOfRange));
        Assert.True(current.HasWarning(WarningCode.FrontIgnoresAirflow));
    }

    [Fact]
    public void Every_public_type_with_warnings_has_them_with_codes() =>
        Assert.All(
            new[] { typeof(Model), typeof(DataFile), typeof(Table) }
                .SelectMany(type => type.Assembly.GetExportedTypes())
                .Where(type => type.GetProperty("Warnings") is not null),
            type => Assert.True(type.IsAssignableTo(typeof(IHasWarnings)), type.Name)
        );

    [Fact]
    public async Task The_command_gives_each_code_beside_its_text()
    {
        Outcome outcome = await Command(
            "survival",
            Repository.Study("survival-kwak"),
            "--samples",
            "5",
            "--json"
        );
        JsonNode json = JsonNode.Parse(outcome.Succeeded().Output)!;
        Assert.Equal("too-few-failures", (string?)json["codedWarnings"]![0]!["code"]);
        Assert.Equal((string?)json["warnings"]![0], (string?)json["codedWarnings"]![0]!["text"]);
    }
}
