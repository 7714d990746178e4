namespace RailRisk;

/// <summary>
/// Reads a train's fire: t-squared, tabulated, from FDS or by its name; and how it spreads from car to car.
/// </summary>
internal static class DesignFireReader
{
    private static readonly string[] SquaredKeys = ["growth_kw_s2", "peak_mw", "hold_s", "decay_s"];
    private static readonly string[] TableKeys = ["times_s", "heat_release_mw"];
    private static readonly string[] SpreadKeys = ["cars", "spread_time_s"];

    public static DesignFire Read(TomlNode node, string folder)
    {
        if (node.Value is string)
        {
            return Named(node);
        }

        node.Allow([.. SquaredKeys, .. TableKeys, "fds_hrr", "design", .. SpreadKeys]);
        DesignFire fire = OfOneCar(node, folder);
        bool spreads = SpreadKeys.Any(node.Has);
        int cars = spreads ? node.Required("cars").WholeNumber() : 1;
        double delay = spreads ? node.Required("spread_time_s").Number() : 0;
        node.Blame(() => Require.Within(fire.Peak, 0, 1000, "The peak heat release", "MW"));
        return node.Blame(() => fire.Spreading(cars, delay));
    }

    private static DesignFire Named(TomlNode node) =>
        KnownFire.Named(node.OneOf([.. KnownFire.All.Select(known => known.Name)]));

    private static DesignFire OfOneCar(TomlNode node, string folder)
    {
        if (node.Optional("design") is { } name)
        {
            node.Allow(["design", .. SpreadKeys]);
            return Named(name);
        }
        if (node.Has("fds_hrr"))
        {
            node.Allow(["fds_hrr", .. SpreadKeys]);
            return FdsFile.HeatRelease(node.Required("fds_hrr").PathFrom(folder));
        }

        return TableKeys.Any(node.Has) ? Tabulated(node) : Squared(node);
    }

    private static DesignFire Tabulated(TomlNode node)
    {
        node.Allow([.. TableKeys, .. SpreadKeys]);
        double[] times = node.Required("times_s").Numbers();
        double[] heatRelease = node.Required("heat_release_mw").Numbers();
        return node.Blame(() => DesignFire.Tabulated(times, heatRelease));
    }

    private static DesignFire Squared(TomlNode node)
    {
        double growth = node.Required("growth_kw_s2").Number();
        double peak = node.Required("peak_mw").Number();

        // A fire that holds for ever cannot decay.
        TomlNode? holdTime = node.Has("decay_s") ? node.Required("hold_s") : node.Optional("hold_s");
        double hold = holdTime?.Number() ?? double.PositiveInfinity;
        double decay = node.Optional("decay_s")?.Number() ?? 0;
        return node.Blame(() => DesignFire.TSquared(growth, peak, hold, decay));
    }
}
