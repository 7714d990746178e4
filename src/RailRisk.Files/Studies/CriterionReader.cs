namespace RailRisk;

/// <summary>Reads the [acceptance] of a study file.</summary>
internal static class CriterionReader
{
    public static RiskCriterion Read(TomlNode node, double tunnelLength)
    {
        node.Allow(
            "criterion",
            "people",
            "major_deaths",
            "reference_risk_index_per_year",
            "name",
            "upper",
            "lower"
        );
        string kind = (node.Entries().Count == 0 ? null : node.Required("criterion"))?.OneOf(
            "hong-kong",
            "korean-road",
            "dutch",
            "r2p2",
            "r2p2-individual",
            "sweden",
            "mem",
            "gamab",
            "own"
        ) ?? "hong-kong";
        TomlNode Only(params string[] keys) => node.Allow(["criterion", .. keys]);
        _ = kind is "hong-kong" or "korean-road" or "dutch" or "r2p2" ? Only() : node;
        return kind switch
        {
            "mem" => With(Only("people").Required("people"), Criteria.Mem),
            "r2p2-individual" => With(Only("people").Required("people"), Criteria.R2P2Individual),
            "sweden" => Only("major_deaths").Optional("major_deaths") is { } major
                ? With(major, Criteria.Sweden)
                : Criteria.Sweden(),
            "gamab" => With(
                Only("reference_risk_index_per_year").Required("reference_risk_index_per_year"),
                index => Criteria.Gamab(new([new("Reference", index, 1)]))
            ),
            "own" => Own(Only("name", "upper", "lower")),
            "dutch" => Criteria.Dutch(tunnelLength),
            "korean-road" => Criteria.KoreanRoad,
            "r2p2" => Criteria.R2P2,
            _ => Criteria.HongKong,
        };
    }

    private static RiskCriterion With(TomlNode value, Func<double, RiskCriterion> make)
    {
        double number = value.Number();
        return number > 0 ? value.Blame(() => make(number)) : throw value.Expected("a number above 0");
    }

    private static FnCriterion Own(TomlNode node)
    {
        static FnLine Line(TomlNode line) =>
            new(
                line.Allow("deaths", "frequency_per_year", "slope", "up_to_deaths")
                    .Required("deaths")
                    .Number(),
                line.Required("frequency_per_year").Number(),
                line.Optional("slope")?.Number() ?? -1,
                line.Optional("up_to_deaths")?.Number() ?? double.PositiveInfinity
            );
        FnLine[] upper = [.. node.Required("upper").Items().Select(Line)];
        FnLine[] lower = [.. node.Optional("lower")?.Items().Select(Line) ?? []];
        string name = node.Optional("name")?.Text() ?? "Own criterion";
        return node.Blame(() => new FnCriterion(name, upper, lower));
    }
}
