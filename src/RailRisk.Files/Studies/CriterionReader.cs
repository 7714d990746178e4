namespace RailRisk;

/// <summary>Reads the [acceptance] of a study file.</summary>
internal static class CriterionReader
{
    private const string Reference = "reference_risk_index_per_year";

    /// <summary>Each criterion, with the further keys that it takes.</summary>
    private static readonly OrderedDictionary<string, string[]> KeysByCriterion = new()
    {
        ["hong-kong"] = [],
        ["korean-road"] = [],
        ["dutch"] = [],
        ["r2p2"] = [],
        ["r2p2-individual"] = ["people"],
        ["sweden"] = ["major_deaths"],
        ["mem"] = ["people"],
        ["gamab"] = [Reference],
        ["own"] = ["name", "upper", "lower"],
    };

    public static RiskCriterion Read(TomlNode node, double tunnelLength)
    {
        node.Allow(["criterion", .. KeysByCriterion.Values.SelectMany(keys => keys).Distinct()]);
        string criterion =
            node.Entries().Count == 0
                ? "hong-kong"
                : node.Required("criterion").OneOf([.. KeysByCriterion.Keys]);
        node.Allow(["criterion", .. KeysByCriterion[criterion]]);
        return criterion switch
        {
            "korean-road" => Criteria.KoreanRoad,
            "dutch" => Criteria.Dutch(tunnelLength),
            "r2p2" => Criteria.R2P2,
            "r2p2-individual" => From(node.Required("people"), Criteria.R2P2Individual),
            "sweden" => node.Optional("major_deaths") is { } major
                ? From(major, Criteria.Sweden)
                : Criteria.Sweden(),
            "mem" => From(node.Required("people"), Criteria.Mem),
            "gamab" => From(node.Required(Reference), Gamab),
            "own" => Own(node),
            _ => Criteria.HongKong,
        };
    }

    private static RiskCriterion From(TomlNode value, Func<double, RiskCriterion> make)
    {
        double number = value.Number();
        return number > 0 ? value.Blame(() => make(number)) : throw value.Expected("a number above 0");
    }

    private static RiskCriterion Gamab(double riskIndex) =>
        Criteria.Gamab(new Risk([new Scenario("Reference", riskIndex, Deaths: 1)]));

    private static FnCriterion Own(TomlNode node)
    {
        FnLine[] upper = [.. node.Required("upper").Items().Select(Line)];
        FnLine[] lower = [.. node.OptionalItems("lower").Select(Line)];
        string name = node.Optional("name")?.Text() ?? "Own criterion";
        return node.Blame(() => new FnCriterion(name, upper, lower));
    }

    private static FnLine Line(TomlNode line)
    {
        line.Allow("deaths", "frequency_per_year", "slope", "up_to_deaths");
        return new(
            line.Required("deaths").Number(),
            line.Required("frequency_per_year").Number(),
            Slope: line.Optional("slope")?.Number() ?? -1,
            UpTo: line.Optional("up_to_deaths")?.Number() ?? double.PositiveInfinity
        );
    }
}
