namespace RailRisk;

/// <summary>What became of one device of a CFD run.</summary>
/// <param name="Name">Its ID.</param>
/// <param name="Quantity">What it counts as; null if it measures something else.</param>
/// <param name="Position">Along the tunnel, in m; null if it was not read.</param>
/// <param name="Height">Above the floor, in m; null if that is not known.</param>
/// <param name="IsUsed">Whether the smoke rests on it.</param>
/// <param name="Reason">Why it was skipped; or a doubt about one that is used; or empty.</param>
public sealed record DeviceUse(
    string Name,
    SmokeQuantity? Quantity,
    double? Position,
    double? Height,
    bool IsUsed,
    string Reason
);
