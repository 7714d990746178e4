namespace RailRisk;

/// <summary>Reads how parts fail: the value of a basic event, and a common-cause group.</summary>
internal static class FailureReader
{
    private const string Rate = "rate_per_hour";

    private static readonly string[] Times = ["mission_hours", "test_interval_hours", "repair_hours"];
    private static readonly string[] Models = ["beta", "mgl", "alpha"];

    public static Fault BasicEvent(string name, TomlNode node)
    {
        if (HasRate(node))
        {
            FailureModel model = OfRate(node);
            return node.Blame(() => Fault.Component(name, model));
        }

        Distribution probability = node.Distribution();
        return node.Blame(() => Fault.Event(name, probability));
    }

    public static CommonCauseGroup Group(string name, TomlNode node)
    {
        node.Allow(["members", "each", .. Models]);
        string[] members = [.. node.Required("members").Items().Select(member => member.Text())];
        TomlNode value = node.Required("each");
        FailureModel each = HasRate(value) ? OfRate(value) : FailureModel.OnDemand(Fraction(value));
        if (Array.FindAll(Models, node.Has) is not [var model])
        {
            throw node.Error($"give one of {Wording.List(Models, "or")}.");
        }

        Distribution[] factors =
            model == "beta"
                ? [Fraction(node.Required(model))]
                : [.. node.Required(model).Items().Select(Fraction)];
        return node.Blame(() =>
            model switch
            {
                "beta" => CommonCauseGroup.BetaFactor(name, members, each, factors[0]),
                "mgl" => CommonCauseGroup.MultipleGreekLetter(name, members, each, factors),
                _ => CommonCauseGroup.AlphaFactor(name, members, each, factors),
            }
        );
    }

    private static bool HasRate(TomlNode node) =>
        node.Value is OrderedDictionary<string, TomlNode> && (node.Has(Rate) || Times.Any(node.Has));

    private static FailureModel OfRate(TomlNode node)
    {
        node.Allow([Rate, .. Times]);
        Distribution rate = node.Required(Rate)
            .Distribution("The failure rate", "per hour", PhysicalRange.NotNegative);
        if (Array.FindAll(Times, node.Has) is not [var key])
        {
            throw node.Error(
                $"a rate needs one of {Wording.List(Times, "or")}. "
                    + "For a part that can fail in two ways, join two basic events by an or gate."
            );
        }

        Distribution hours = node.Required(key).Distribution("The time", "h", PhysicalRange.NotNegative);
        return key switch
        {
            "mission_hours" => FailureModel.Running(rate, hours),
            "test_interval_hours" => FailureModel.Tested(rate, hours),
            _ => FailureModel.Monitored(rate, hours),
        };
    }

    private static Distribution Fraction(TomlNode node) =>
        node.Distribution("The value", "", PhysicalRange.Fraction);
}
