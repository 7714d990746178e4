using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public class SurvivalVerbTests
{
    private static readonly string Kwak = Repository.Study("survival-kwak");

    [Fact]
    public async Task Json_has_the_promised_fields()
    {
        Outcome outcome = await Command(
            "survival",
            Kwak,
            "--samples",
            "1e6",
            "--seed",
            "7",
            "--method",
            "sobol",
            "--set",
            "criterion=smoke-overtakes",
            "--json"
        );
        JsonNode json = JsonNode.Parse(outcome.Succeeded().Output)!;
        Close(0.8195, (double)json["mortality"]!, 0, 5e-5 + 4 * (double)json["standardError"]!);
        Assert.Equal(1_000_000, (long)json["samples"]!);
        Assert.True((double)json["seconds"]! > 0);
    }

    [Theory]
    [InlineData("--samples", "0", "from 1 to")]
    [InlineData("--samples", "1,000", "whole number")]
    [InlineData("--method", "sobel", "Did you mean 'sobol'")]
    [InlineData("--sample", "5", "Did you mean '--samples'")]
    [InlineData("--set", "inputs.smoke_speed_m_s=-1", "negative")]
    public async Task Bad_input_exits_with_2_and_a_message_on_standard_error(
        string option,
        string value,
        string cure
    )
    {
        Outcome outcome = await Command("survival", Kwak, option, value);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Mentions(outcome.Error, cure);
    }

    [Fact]
    public void A_processor_without_vector_instructions_counts_the_same_deaths()
    {
        long Deaths(params string[] environment) =>
            (long)
                JsonNode.Parse(
                    Repository
                        .Run(".", [.. environment, "dotnet", Repository.Command, "survival", Kwak, "--json"])
                        .Succeeded()
                        .Output
                )!["deaths"]!;
        Assert.Equal(Deaths(), Deaths("DOTNET_EnableHWIntrinsic=0"));
    }
}
