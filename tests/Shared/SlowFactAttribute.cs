namespace RailRisk.Tests;

/// <summary>A test that runs only where RAILRISK_FULL_TESTS is set, as in CI.</summary>
internal sealed class SlowFactAttribute : FactAttribute
{
    public SlowFactAttribute() =>
        Skip = Environment.GetEnvironmentVariable("RAILRISK_FULL_TESTS") is null
            ? "Slow; set RAILRISK_FULL_TESTS to run it."
            : null;
}
