namespace RailRisk;

/// <summary>
/// Keeps, of the devices of one quantity, those that best tell what people breathe. Its distances are
/// assumed.
/// </summary>
internal sealed class HeadHeightPicker(FdsModel model)
{
    /// <summary>In m. A device this near to the height asked for counts as at that height.</summary>
    private const double HeightTolerance = 0.7;

    /// <summary>In m. Devices that are as near as one another, to within this, are averaged.</summary>
    private const double Tie = 0.05;

    /// <summary>In m. A device at head height speaks for the tunnel this far on either side.</summary>
    private const double Reach = 25;

    /// <summary>In m. A mean over a longer stretch than this tells of no one place.</summary>
    private const double LongestMean = 100;

    public List<Warning> Warnings { get; } = [];

    public void Pick(IReadOnlyList<DeviceAccount> devices)
    {
        foreach (
            DeviceAccount device in devices.Where(device =>
                device.Probe!.Box!.Size(model.Along) > LongestMean && devices.Count > 1
            )
        )
        {
            device.Skip($"it is a mean over more than {LongestMean} m of tunnel");
        }

        foreach (
            IGrouping<double, DeviceAccount> station in devices
                .Where(device => device.IsUsed)
                .GroupBy(device => device.Position)
        )
        {
            PickAtStation([.. station]);
        }

        SkipWhereHeadHeightIsKnown([.. devices.Where(device => device.IsUsed)]);
        WarnOfHeights([.. devices.Where(device => device.IsUsed && !IsAtHeadHeight(device))]);
        WarnOfSides(devices.Where(device => device.IsUsed));
    }

    private void PickAtStation(DeviceAccount[] station)
    {
        void KeepLeast(Func<DeviceAccount, double> measure, double tie, string reason)
        {
            DeviceAccount[] left = Array.FindAll(station, device => device.IsUsed);
            double least = left.Min(measure);
            Array.ForEach(Array.FindAll(left, device => measure(device) > least + tie), device =>
                device.Skip(reason)
            );
        }

        KeepLeast(DistanceFromHead, Tie, "another there is nearer to head height");
        if (model.Options.Across is { } across)
        {
            KeepLeast(
                device => Math.Abs(device.Across - across),
                Tie,
                "another there is nearer to where people walk"
            );
        }

        KeepLeast(
            device => device.Probe!.Measure!.IsIndirect ? 1 : 0,
            0,
            "another there measures the same more directly"
        );
        if (station[0].Reading!.Quantity == SmokeQuantity.RadiantFlux)
        {
            // Gauges at one place face different ways, and a person faces all of them.
            KeepLeast(
                device => -device.Reading!.Values.Average(),
                0,
                "another there receives more radiation"
            );
        }
    }

    private void SkipWhereHeadHeightIsKnown(DeviceAccount[] devices)
    {
        double[] known = [.. devices.Where(IsAtHeadHeight).Select(device => device.Position).Order()];
        foreach (DeviceAccount device in devices.Where(device => !IsAtHeadHeight(device)))
        {
            int next = Sorted.CountBelow(known, device.Position);
            double ahead = next < known.Length ? known[next] - device.Position : double.PositiveInfinity;
            double behind = next > 0 ? device.Position - known[next - 1] : double.PositiveInfinity;
            if (Math.Min(ahead, behind) <= Reach || Math.Max(ahead, behind) <= 4 * Reach)
            {
                device.Skip("it is not at head height, and others nearby are");
            }
        }
    }

    private void WarnOfHeights(DeviceAccount[] devices)
    {
        if (devices.Length == 0)
        {
            return;
        }

        Array.ForEach(devices, device =>
            device.Remark = IsMeanOverHeight(device)
                ? "it is a mean over the height"
                : "it is not at head height"
        );
        string quantity = Wording.Words(devices[0].Reading!.Quantity);
        string height = Wording.Rounded(model.Options.Height);
        Warnings.Add(
            new(
                WarningCode.DeviceNotAtHeadHeight,
                $"The {quantity} of {DeviceAccount.Names(devices)} is not measured {height} m "
                    + "above the floor, and is used for want of any that is. "
                    + "Smoke is thicker higher up, and thinner lower down."
            )
        );
    }

    private void WarnOfSides(IEnumerable<DeviceAccount> devices)
    {
        static double Rise(DeviceAccount device) =>
            device.Reading!.Values.Max() - device.Reading.Values.Min();
        static bool Disagree(IEnumerable<DeviceAccount> station) => station.Max(Rise) > 2 * station.Min(Rise);
        DeviceAccount[] unlike =
        [
            .. devices.GroupBy(device => device.Position).Where(Disagree).SelectMany(station => station),
        ];
        if (unlike.Length > 0)
        {
            Warnings.Add(
                new(
                    WarningCode.DevicesDisagree,
                    "Devices at one position differ by more than a factor of 2, and are averaged: "
                        + $"{DeviceAccount.Names(unlike)}. "
                        + "If a wall or a train parts them, say where people walk: "
                        + $"{FdsOptions.Mention("fds_across_m", "Across")}."
                )
            );
        }
    }

    private bool IsAtHeadHeight(DeviceAccount device) => DistanceFromHead(device) <= HeightTolerance + Tie;

    private bool IsMeanOverHeight(DeviceAccount device) =>
        model.Along != Box.Z && device.Probe!.Box!.Size(Box.Z) > 2 * HeightTolerance;

    /// <summary>In m. A box is as far as its farthest part, by half.</summary>
    private double DistanceFromHead(DeviceAccount device)
    {
        double ofCentre = Math.Abs(device.Height!.Value - model.Options.Height);
        return IsMeanOverHeight(device) ? ofCentre + device.Probe!.Box!.Size(Box.Z) / 4 : ofCentre;
    }
}
