namespace RailRisk;

/// <summary>One device on its way into imported smoke, with what became of it.</summary>
internal sealed class DeviceAccount(string name)
{
    public string Name { get; set; } = name;

    /// <summary>Null for a device that the user listed by hand, and for a column of no device.</summary>
    public FdsProbe? Probe { get; init; }

    /// <summary>In m above the floor.</summary>
    public double? Height { get; init; }

    /// <summary>In m on the level axis across the tunnel.</summary>
    public double Across { get; init; }

    public int? Column { get; set; }

    public SmokeReading? Reading { get; set; }

    /// <summary>Null while it is used.</summary>
    public string? WhySkipped { get; private set; }

    /// <summary>Whether it was skipped for a fault, so that smoke may be lost with it.</summary>
    public bool IsLost { get; private set; }

    /// <summary>What is to be said of a device that is used.</summary>
    public string Remark { get; set; } = "";

    public bool IsUsed => WhySkipped is null;

    public double Position => Reading!.Position;

    public void Skip(string reason) => WhySkipped ??= reason;

    public void Lose(string reason)
    {
        Skip(reason);
        IsLost = true;
    }

    public static string Names(IEnumerable<DeviceAccount> devices) =>
        Wording.FirstFew(devices.Select(device => $"'{Wording.Excerpt(device.Name, 40)}'"), most: 5);
}
