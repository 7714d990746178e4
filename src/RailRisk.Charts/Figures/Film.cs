using System.Text.Json;

namespace RailRisk;

/// <summary>One moment of a film.</summary>
/// <param name="Label">The time, beside the slider.</param>
/// <param name="Caption">A sentence on what is seen.</param>
/// <param name="Curves">Each moving series, which must be one trace.</param>
internal sealed record FilmFrame(string Label, string Caption, Curve[] Curves);

/// <summary>Frames that a time slider and a Play button put in place of some of a figure's series.</summary>
/// <param name="Frames">In the order of time.</param>
/// <param name="Start">The frame that the figure itself shows.</param>
/// <param name="FirstTrace">The place of the first moving trace among all the figure's.</param>
/// <param name="Decimals">Of y, enough for a screen.</param>
internal sealed record Film(FilmFrame[] Frames, int Start, int FirstTrace, int Decimals)
{
    public Film Relabelled(Func<string, string> change) =>
        this with
        {
            Frames =
            [
                .. Frames.Select(frame =>
                    frame with
                    {
                        Label = change(frame.Label),
                        Caption = change(frame.Caption),
                    }
                ),
            ],
        };

    public string ToJson()
    {
        // A shaded zone keeps its x, and so need not repeat it.
        static double[]? MovingX(Curve curve) => curve.Style == CurveStyle.Zone ? null : Rounded(curve.X, 1);
        var frames = Frames.Select(frame => new
        {
            label = frame.Label,
            caption = frame.Caption,
            x = frame.Curves.Select(MovingX),
            y = frame.Curves.Select(curve => Rounded(curve.Y, Decimals)),
        });
        return JsonSerializer.Serialize(
            new
            {
                frames,
                start = Start,
                firstTrace = FirstTrace,
                play = Language.Current.Translate("Play"),
                halt = Language.Current.Translate("Pause"),
            }
        );
    }

    private static double[] Rounded(double[] values, int decimals) =>
        Array.ConvertAll(values, value => Math.Round(value, decimals));
}
