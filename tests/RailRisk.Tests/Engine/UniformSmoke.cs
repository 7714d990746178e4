namespace RailRisk.Tests;

/// <summary>
/// Smoke that is the same everywhere and always, so that doses and speeds have closed forms.
/// </summary>
internal static class UniformSmoke
{
    public static SmokeCase[] Of(SmokeQuantity quantity, double value) =>
        [new(new ImportedSmoke([new(quantity, 0, [0, 1e5], [value, value])], 0))];
}
