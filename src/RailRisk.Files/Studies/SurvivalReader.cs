namespace RailRisk;

/// <summary>Reads a study of kind "survival".</summary>
internal static class SurvivalReader
{
    private static readonly OrderedDictionary<string, SurvivalInput> Inputs = new()
    {
        ["escape_distance_m"] = SurvivalInput.EscapeDistance,
        ["tunnel_length_m"] = SurvivalInput.TunnelLength,
        ["stop_position_fraction"] = SurvivalInput.StopPosition,
        ["walking_speed_m_s"] = SurvivalInput.WalkingSpeed,
        ["detection_time_s"] = SurvivalInput.DetectionTime,
        ["rescue_arrival_s"] = SurvivalInput.RescueArrival,
        ["flashover_time_s"] = SurvivalInput.FlashoverTime,
        ["smoke_speed_m_s"] = SurvivalInput.SmokeSpeed,
        ["rescuer_speed_m_s"] = SurvivalInput.RescuerSpeed,
        ["assisted_speed_m_s"] = SurvivalInput.AssistedSpeed,
    };

    public static SurvivalStudy Study(TomlNode root)
    {
        StudyKeys.Survival.Allow(root, "published");
        TomlNode inputs = StudyKeys.Survival.Allow(root.Required("inputs"));
        Distribution? Optional(SurvivalInput input) =>
            inputs.Optional(KeyOf(input)) is { } node ? Read(input, node) : null;
        Distribution Required(SurvivalInput input) => Read(input, inputs.Required(KeyOf(input)));

        var study = new SurvivalStudy
        {
            Title = root.Optional("title")?.Text() ?? "",
            Criterion = root.Optional("criterion")?.Keyword<SurvivalCriterion>()
                ?? SurvivalCriterion.Published,
            EscapeDistance = Optional(SurvivalInput.EscapeDistance),
            TunnelLength = Optional(SurvivalInput.TunnelLength),
            StopPosition = Optional(SurvivalInput.StopPosition),
            WalkingSpeed = Required(SurvivalInput.WalkingSpeed),
            DetectionTime = Required(SurvivalInput.DetectionTime),
            RescueArrival = Required(SurvivalInput.RescueArrival),
            FlashoverTime = Required(SurvivalInput.FlashoverTime),
            SmokeSpeed = Required(SurvivalInput.SmokeSpeed),
            RescuerSpeed = Required(SurvivalInput.RescuerSpeed),
            AssistedSpeed = Required(SurvivalInput.AssistedSpeed),
        };
        if (!study.HasOneDistance)
        {
            throw inputs.Error(
                "give either escape_distance_m, or both tunnel_length_m and stop_position_fraction."
            );
        }

        if (root.Optional("correlations") is { } correlations)
        {
            study = study with
            {
                Correlations = [.. correlations.Items().Select(node => Correlation(node, inputs))],
            };
            correlations.Blame(() => new GaussianCopula(study.ToModel().Inputs, study.Correlations));
        }

        // Checked here too, so that a slip in that table is never passed over.
        if (root.Optional("published") is { } published)
        {
            Published(published, study);
        }
        return study;
    }

    public static PublishedSurvival Published(TomlNode root) =>
        Published(root.Required("published"), Study(root));

    private static PublishedSurvival Published(TomlNode published, SurvivalStudy study)
    {
        published.Allow("source", "samples", "rounding_percent", "mortality_percent");
        static string CaseOf(string key) =>
            key switch
            {
                "all" => SurvivalCases.All,
                "none" => SurvivalCases.None,
                _ => Inputs[key].Name,
            };
        TomlNode mortalities = published.Required("mortality_percent").Allow(["all", .. Inputs.Keys, "none"]);
        return new(
            published.Required("source").Text(),
            study,
            published.Required("samples").WholeNumber(),
            rounding: published.Required("rounding_percent").Number() / 100,
            printed: mortalities.Entries().Select(entry => (CaseOf(entry.Key), entry.Value.Number() / 100))
        );
    }

    private static string KeyOf(SurvivalInput input) => Inputs.First(entry => entry.Value == input).Key;

    private static Distribution Read(SurvivalInput input, TomlNode node) =>
        node.Distribution(input.Name, input.Unit, input.Range);

    private static RankCorrelation Correlation(TomlNode node, TomlNode inputs)
    {
        TomlNode pair = StudyKeys.Survival.Allow(node).Required("inputs");
        return
            pair.Items().Select(item => Inputs[item.OneOf([.. inputs.Entries().Keys])].Name).ToArray()
                is [var first, var second]
            ? new(first, second, node.Required("rank").Number())
            : throw pair.Error("name exactly two inputs.");
    }
}
