namespace RailRisk;

/// <summary>Finds a place for the name of a zone of an F-N chart, which no line strikes through.</summary>
/// <param name="figure">With both ends of both logarithmic axes set.</param>
/// <param name="curves">To keep clear of.</param>
internal sealed class ZoneLabels(Figure figure, Curve[] curves)
{
    // The plot at a journal's 90 mm, where text takes the most room, and that text. All in CSS pixels.
    private const double PlotWidth = 255;
    private const double PlotHeight = 180;
    private const double LetterWidth = 5.6;
    private const double LineHeight = 14;

    private const int Places = 40;

    private double Left => Math.Log10(figure.X.Min!.Value);

    private double Bottom => Math.Log10(figure.Y.Min!.Value);

    private double Across => Math.Log10(figure.X.Max!.Value) - Left;

    private double Up => Math.Log10(figure.Y.Max!.Value) - Bottom;

    /// <summary>Null if it fits nowhere.</summary>
    /// <param name="text">The name.</param>
    /// <param name="zone">The least and the greatest frequency of the zone, at an N.</param>
    /// <param name="wish">Where it would stand best, from 0 to 1 across and up the plot.</param>
    public Caption? Place(
        string text,
        Func<double, (double Low, double High)> zone,
        (double X, double Y) wish
    )
    {
        double halfWidth =
            (LetterWidth * TableText.Width(Language.Current.Translate(text)) + 10) / PlotWidth / 2;
        double halfHeight = LineHeight / PlotHeight / 2;
        bool Fits((double X, double Y) middle)
        {
            double low = FrequencyAt(middle.Y - halfHeight);
            double high = FrequencyAt(middle.Y + halfHeight);
            double[] deaths = [.. Steps.Even(middle.X - halfWidth, middle.X + halfWidth, 5).Select(DeathsAt)];
            return deaths.Select(zone).All(limits => limits.Low <= low && high <= limits.High)
                && !curves.Any(curve => Crosses(curve, deaths[0], deaths[^1], low, high));
        }

        IEnumerable<(double X, double Y)> places =
            from x in halfWidth < 0.5 ? Steps.Even(halfWidth, 1 - halfWidth, Places) : []
            from y in Steps.Even(halfHeight, 1 - halfHeight, Places)
            orderby double.Hypot(x - wish.X, y - wish.Y)
            select (x, y);
        return places
            .Where(Fits)
            .Select(place => new Caption(DeathsAt(place.X), FrequencyAt(place.Y), text, Anchor.Middle))
            .FirstOrDefault();
    }

    /// <summary>An F-N curve only falls, so it is enough to look at both ends of the box.</summary>
    private static bool Crosses(Curve curve, double from, double to, double low, double high)
    {
        double At(double deaths) =>
            Array.FindIndex(curve.X, step => step >= deaths) is >= 0 and var step ? curve.Y[step] : 0;
        return At(from) >= low && At(to) <= high;
    }

    private double DeathsAt(double share) => Math.Pow(10, Left + share * Across);

    private double FrequencyAt(double share) => Math.Pow(10, Bottom + share * Up);
}
