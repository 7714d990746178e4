namespace RailRisk;

/// <summary>
/// Every constant of the layers that no textbook gives. Those marked fitted were fitted together, to fires in
/// the Memorial and CSTB tunnels; docs/validation.md has how, and how well they do.
/// </summary>
internal static class LayerConstants
{
    /// <summary>The share of a fire's heat that goes into the gas. Fitted.</summary>
    public const double ConvectiveFraction = 0.8;

    /// <summary>
    /// The share of the air blown past a fire that its plume takes up, beside what it draws in still air.
    /// Fitted.
    /// </summary>
    public const double WindEntrainment = 0.45;

    /// <summary>
    /// The speed at which the upper layer draws in the lower, over that of the eddies. Fitted.
    /// </summary>
    public const float UpwardEntrainment = 8e-4f;

    /// <summary>
    /// The speed at which the lower layer draws in the upper, over that of the eddies. Fitted.
    /// </summary>
    public const float DownwardEntrainment = 7e-4f;

    /// <summary>The drag coefficient of the interface, once its waves break. Fitted.</summary>
    public const float InterfaceDrag = 0.023f;

    /// <summary>The Richardson number below which fast air mixes the layers out. Fitted.</summary>
    public const float MixingRichardson = 0.026f;

    /// <summary>The width of the step between the layers. Fitted.</summary>
    public const double Blur = 1.3;

    /// <summary>How much hot smoke narrows that step. Fitted.</summary>
    public const double Sharpening = 1.3;

    /// <summary>Of the gas. Published: that of SES.</summary>
    public const double Emissivity = 0.2;

    /// <summary>The share of the flow's own u² that its eddies have. Assumed.</summary>
    public const float Turbulence = 0.1f;

    /// <summary>
    /// The share of the upper layer that the fastest air mixes out in one height of travel. Assumed.
    /// </summary>
    public const float MixingPerHeight = 0.3f;

    /// <summary>
    /// Smoke has cooled when it is no more than this warmer than the air below it, in K. Assumed.
    /// </summary>
    public const float CooledRise = 3;

    /// <summary>Smoke that has cooled comes down in this time, in s. Assumed.</summary>
    public const float SettlingTime = 60;
}
