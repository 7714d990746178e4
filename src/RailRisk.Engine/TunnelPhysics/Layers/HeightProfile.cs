namespace RailRisk;

/// <summary>
/// Real smoke has no sharp interface, so the two layers are read as a smooth step with the same mean. With
/// the upper layer's share s of the section, the step is a logistic curve in the share y of the area that
/// lies higher. Its middle is at y = s², and its width is blur s (1 - s) / (1 + sharpening x contrast). So
/// thin smoke fades quickly with depth, and smoke that fills the section is even.
/// </summary>
internal static class HeightProfile
{
    /// <summary>
    /// How far the gas at a level is from the lower layer's towards the upper's. It may pass 1 just under the
    /// crown.
    /// </summary>
    /// <param name="upperShare">s.</param>
    /// <param name="shareAbove">y.</param>
    /// <param name="contrast">How much lighter the upper layer is, as a share of the ambient density.</param>
    public static double UpperWeight(double upperShare, double shareAbove, double contrast)
    {
        const double Narrowest = 1e-4;
        double middle = upperShare * upperShare;
        double blur = LayerConstants.Blur / (1 + LayerConstants.Sharpening * contrast);
        double width = blur * upperShare * (1 - upperShare) + Narrowest;
        double step = Elementary.Logistic((middle - shareAbove) / width);
        double meanOfStep =
            width * (Elementary.Softplus(middle / width) - Elementary.Softplus((middle - 1) / width));
        return upperShare * step / meanOfStep;
    }
}
