namespace RailRisk;

/// <summary>Keeps the devices of the one bore that people are in.</summary>
internal static class BorePicker
{
    /// <summary>
    /// In m. Devices further apart than this across the tunnel, with none between, are in different bores.
    /// Assumed.
    /// </summary>
    private const double WidestGap = 12;

    public static void Pick(IEnumerable<DeviceAccount> devices, FdsModel model)
    {
        List<List<DeviceAccount>> bores = SplitAtGaps(devices);
        if (model.Options.Across is { } across)
        {
            double DistanceTo(List<DeviceAccount> bore) =>
                bore.Min(device => Math.Abs(device.Across - across));
            List<DeviceAccount> chosen = bores.MinBy(DistanceTo)!;
            if (DistanceTo(chosen) > WidestGap)
            {
                throw model.Input.Place.Error(
                    $"no device is near {Coordinate(model, across)}. "
                        + $"They are at {Describe(bores, model)}: give one of those."
                );
            }

            bores
                .Where(bore => bore != chosen)
                .SelectMany(bore => bore)
                .ToList()
                .ForEach(device => device.Skip("it is in another bore"));
            return;
        }

        // A single station off to one side of a row of them is in a cross-passage or a shaft.
        List<List<DeviceAccount>> lone = bores.FindAll(bore => Stations(bore) == 1);
        if (bores.Except(lone).ToArray() is [var main] && Stations(main) >= 3)
        {
            lone.SelectMany(bore => bore)
                .ToList()
                .ForEach(device =>
                    device.Lose($"it lies off to one side, at {Coordinate(model, device.Across)}")
                );
        }
        else if (AreSideBySide(bores))
        {
            throw model.Input.Place.Error(
                $"the devices seem to be in several bores, at {Describe(bores, model)}. "
                    + $"Say where people walk: {FdsOptions.Mention("fds_across_m", "Across")}."
            );
        }
    }

    private static List<List<DeviceAccount>> SplitAtGaps(IEnumerable<DeviceAccount> devices)
    {
        List<List<DeviceAccount>> bores = [];
        foreach (DeviceAccount device in devices.OrderBy(device => device.Across))
        {
            if (bores.Count == 0 || device.Across - bores[^1][^1].Across > WidestGap)
            {
                bores.Add([]);
            }

            bores[^1].Add(device);
        }

        return bores;
    }

    /// <summary>Groups that only follow one another are one tunnel that bends.</summary>
    private static bool AreSideBySide(List<List<DeviceAccount>> bores)
    {
        (double From, double To)[] reaches =
        [
            .. bores
                .Select(bore => (bore.Min(device => device.Position), bore.Max(device => device.Position)))
                .Order(),
        ];
        return reaches.Zip(reaches.Skip(1)).Any(pair => pair.Second.From <= pair.First.To + WidestGap);
    }

    private static int Stations(List<DeviceAccount> bore) =>
        bore.DistinctBy(device => device.Position).Count();

    private static string Coordinate(FdsModel model, double across) =>
        $"{"xyz"[model.Across]} = {Wording.Rounded(across)} m";

    private static string Describe(List<List<DeviceAccount>> bores, FdsModel model) =>
        Wording.List(bores.Take(6).Select(bore => Coordinate(model, bore[bore.Count / 2].Across)));
}
